'use client';

import { useLocale, useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useLeaveWarning } from '@/components/cost-grid/use-leave-warning';
import { Choice, TextArea, TextField } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import type { FormAction } from '@/components/ui/outcome';
import { useFormat } from '@/components/use-format';
import { readInvestment, showField } from '@/lib/investment-sheets/cells';
import {
  BLANK_INVESTMENT,
  BUILDING_FIELDS,
  INVESTMENT_FIELDS,
  isAmount,
  isItemised,
  isSameInvestment,
  isText,
  PREPAID,
  sumsOf,
  type InvestmentField,
  type InvestmentValues,
} from '@/lib/investments/investment';
import type { SaveOutcome, VisibleInvestor } from '@/lib/investments/turbine-investments';
import { save } from './actions';
import { Conflict } from './conflict';

type Texts = Record<InvestmentField, string>;

const textsFrom = (textOf: (field: InvestmentField) => string): Texts =>
  Object.fromEntries(INVESTMENT_FIELDS.map((field) => [field, textOf(field)])) as Texts;

function Group({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className="min-w-0">
      <legend className="mb-3 font-serif text-xl font-semibold">{title}</legend>
      <div className="grid items-end gap-x-8 gap-y-4 sm:grid-cols-2">{children}</div>
    </fieldset>
  );
}

export function InvestmentForm({
  investor,
  capacityKw,
}: {
  investor: VisibleInvestor;
  capacityKw: number | null;
}): ReactNode {
  const t = useTranslations('investment');
  const tForm = useTranslations('common.form');
  const locale = useLocale();
  const format = useFormat();
  const textsOf = (values: InvestmentValues | null): Texts =>
    textsFrom((field) => showField(values, field, format));
  const [base, setBase] = useState({ values: investor.values, stamp: investor.stamp });
  const [typed, setTyped] = useState(() => textsOf(base.values));
  const [itemised, setItemised] = useState(isItemised(base.values ?? BLANK_INVESTMENT));
  const [done, setDone] = useState('');
  const [conflict, setConflict] = useState<SaveOutcome | null>(null);

  // What was typed under the other choice is kept, but neither counted nor saved.
  const hidden: readonly InvestmentField[] = itemised ? ['turnkeyOre'] : BUILDING_FIELDS;
  const texts = textsFrom((field) => (hidden.includes(field) ? '' : typed[field]));
  const { values, problems } = readInvestment((field) => ({ cell: texts[field] }), locale);
  const sums = problems.some(({ field = '' }) => isAmount(field)) ? null : sumsOf(values, capacityKw);
  const unsaved = problems.length > 0 || !isSameInvestment(values, base.values ?? BLANK_INVESTMENT);
  useLeaveWarning(unsaved, t('form.unsaved'));

  const submit: FormAction = async (_previous, form) => {
    setDone('');
    const removes = form.has('remove');
    const { gsrn, ownerId } = investor;
    const outcome = await save({ gsrn, ownerId, stamp: base.stamp, texts: removes ? null : texts });
    if (!outcome.ok) return outcome;
    setConflict(outcome.data.saved ? null : outcome.data);
    if (!outcome.data.saved) return null;
    setBase(outcome.data);
    setDone(removes ? t('form.removed') : tForm('saved'));
    return null;
  };

  function input(name: InvestmentField): ReactNode {
    const hint = `hint.${name}` as 'hint.comment';
    const Control = name === 'comment' ? TextArea : TextField;
    const type = (text: string): void => setTyped((before) => ({ ...before, [name]: text }));
    return (
      <Control
        key={name}
        name={name}
        label={t(`field.${name}`)}
        hint={t.has(hint) ? t(hint) : undefined}
        value={typed[name]}
        // A phone's numeric keyboard may have no minus, which a discount needs.
        inputMode={isText(name) || name === 'otherOre' ? 'text' : 'decimal'}
        autoComplete="off"
        onChange={(event: { target: { value: string } }) => type(event.target.value)}
        // Shows a figure the way it was understood, so that a misreading is seen at once.
        onBlur={() => values[name] !== null && type(showField(values, name, format))}
      />
    );
  }

  const figure = (label: string, value: string, unit: string): ReactNode => (
    <p>
      <span className="block text-sm text-muted">{label}</span>{' '}
      <span className="font-serif text-lg font-semibold sm:text-2xl">{value}</span>{' '}
      <span className="text-sm text-muted">{unit}</span>
    </p>
  );

  return (
    <Form action={submit} className="max-w-3xl space-y-8 [&_:is(input,textarea)]:scroll-mb-40">
      <Group title={t('form.price')}>
        <div className="col-span-full space-y-2">
          <Choice
            type="radio"
            name="kind"
            label={t('form.turnkey')}
            checked={!itemised}
            onChange={() => setItemised(false)}
          />
          <Choice
            type="radio"
            name="kind"
            label={t('form.itemised')}
            checked={itemised}
            onChange={() => setItemised(true)}
          />
        </div>
        {itemised ? BUILDING_FIELDS.map(input) : input('turnkeyOre')}
      </Group>
      <Group title={t('form.besides')}>
        {(['scrapCertificatesOre', 'grantOre', 'otherOre', 'otherText'] as const).map(input)}
      </Group>
      <Group title={t('form.prepaid')}>
        <p className="col-span-full text-base text-muted">
          {t('sums.explained')} {t('form.offered', { year: String(investor.builtIn) })}
        </p>
        {PREPAID.flatMap(({ amount, years }) => [input(amount), input(years)])}
      </Group>
      {input('comment')}
      {conflict && (
        <Conflict
          mine={values}
          theirs={conflict.values}
          onChoose={(side) => {
            setBase(conflict);
            setConflict(null);
            if (side === 'keepMine') return;
            setTyped(textsOf(conflict.values));
            setItemised(isItemised(conflict.values ?? BLANK_INVESTMENT));
          }}
        />
      )}
      <div className="sticky bottom-0 grid grid-cols-[1fr_auto] items-center gap-x-4 border-t-2 border-line bg-white py-3">
        <div role="group" aria-label={t('sums.title')} className="flex flex-wrap gap-x-6 gap-y-1">
          {figure(t('sums.net'), format.kroner(sums?.netOre), t('kroner'))}
          {figure(t('sums.perKw'), format.number(sums?.krPerKw), t('perKw'))}
          {sums !== null &&
            sums.prepaidOre > 0 &&
            figure(t('sums.paid'), format.kroner(sums.paidOre), t('kroner'))}
        </div>
        <Submit data-saves>{tForm('save')}</Submit>
        <p role="status" className="col-span-full text-base font-semibold text-good">
          {(!unsaved || !base.stamp) && done}
        </p>
      </div>
      {base.stamp && (
        <Submit look="link" name="remove" data-saves>
          {t('form.remove')}
        </Submit>
      )}
    </Form>
  );
}
