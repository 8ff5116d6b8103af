'use client';

import { useLocale, useTranslations } from 'next-intl';
import { use, useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { FactList } from '@/components/ui/facts';
import { SelectField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import type { FormAction } from '@/components/ui/outcome';
import { Details } from '@/components/ui/page';
import { useFormat } from '@/components/use-format';
import type { Start } from '@/lib/calculators/starting-case';
import { CURRENCIES, evaluate, type Currency } from '@/lib/economics/model';
import { loadCalculator } from '../_calculators';
import { unitsOf } from '../_calculators/calculator';
import { draftOf, inputsOf } from '../_calculators/draft';
import { inputLines, labelsOf } from '../_calculators/labels';
import { Input } from './input';
import { Keeping } from './keeping';
import { Answer, Results } from './results';

/** A case's inputs beside its results, which follow the typing. */
export function Workbench({ start, sources = {}, save }: Start & { save: FormAction | null }): ReactNode {
  const { kind, model, first, groups, present } = use(loadCalculator(start.model));
  const locale = useLocale();
  const [t, shared, format] = [useTranslations(kind), useTranslations('economics'), useFormat()];
  const [currency, setCurrency] = useState(start.currency);
  const [initial] = useState(() => draftOf(model.fields, start.inputs, locale));
  const [draft, setDraft] = useState(initial);

  const settled = useDeferredValue(draft);
  const evaluation = useMemo(
    () => evaluate(model, inputsOf(model.fields, settled, locale)),
    [model, settled, locale],
  );
  // The last good results stay, faded, so that the page does not jump at a half-typed number.
  const [good, setGood] = useState(evaluation.ok ? evaluation : null);
  if (evaluation.ok && evaluation !== good) setGood(evaluation);

  const context = useMemo(
    () => ({ t, shared, format, units: unitsOf(currency) }),
    [t, shared, format, currency],
  );
  const shown = useMemo(() => good && present(good.inputs, good.results, context), [good, present, context]);
  const lines = good ? inputLines(model.fields, good.inputs, context) : [];
  const labels = labelsOf(context);
  const say = shared as (key: string, values?: object) => string;
  const errors = new Map(
    evaluation.ok
      ? []
      : evaluation.problems.map(({ field = '', code, values }) => [field, say(`problem.${code}`, values)]),
  );

  const input = (name: string): ReactNode => (
    <Input
      key={name}
      name={name}
      field={model.fields[name]!}
      value={draft[name]!}
      source={draft[name] === initial[name] ? sources[name] : undefined}
      labels={labels}
      errors={errors}
      onChange={(value) => setDraft({ ...draft, [name]: value })}
    />
  );
  const hasError = (names: string[]): boolean =>
    [...errors.keys()].some((path) => names.includes(path.split('.')[0]!));
  // A group with a mistake unfolds, and stays so while it is corrected.
  const [unfolded, setUnfolded] = useState<string[]>([]);
  const faulty = Object.keys(groups).filter((group) => hasError(groups[group]!) && !unfolded.includes(group));
  if (faulty.length > 0) setUnfolded([...unfolded, ...faulty]);

  return (
    <div className="grid grid-cols-1 items-start gap-x-12 gap-y-6 lg:grid-cols-[23rem_minmax(0,1fr)] lg:grid-rows-[auto_1fr] print:block print:space-y-6">
      <p className="hidden font-semibold print:block">{start.name}</p>
      <div aria-live="polite" className="lg:col-start-2">
        {evaluation.ok && shown ? <Answer {...shown} /> : <Notice tone="bad">{shared('mend')}</Notice>}
      </div>
      <section className="space-y-4 rounded bg-wash p-5 lg:col-start-1 lg:row-span-2 lg:row-start-1 print:hidden">
        <h2 className="text-xl">{shared('inputs')}</h2>
        {first.map(input)}
        {Object.entries(groups).map(([group, names]) => (
          <Details
            key={group}
            title={labels.group(group) + (hasError(names) ? ' ⚠' : '')}
            open={unfolded.includes(group)}
          >
            {names.map(input)}
          </Details>
        ))}
        <Details title={shared('currency')}>
          <SelectField
            name="currency"
            label={shared('currency')}
            hint={shared('currencyHint')}
            value={currency}
            options={CURRENCIES.map((value) => ({ value, label: value }))}
            onChange={({ target }) => setCurrency(target.value as Currency)}
          />
        </Details>
        {good && shown && (
          <Keeping
            content={{ format: 1, model: kind, name: start.name, currency, inputs: good.inputs }}
            shown={shown}
            lines={lines}
            disabled={!evaluation.ok}
            save={save}
          />
        )}
      </section>
      {shown && (
        <div inert={!evaluation.ok} className="space-y-10 inert:opacity-30 lg:col-start-2">
          <Results {...shown} />
          <section className="hidden space-y-2 print:block">
            <h2>{shared('inputs')}</h2>
            <FactList facts={lines.map(({ label, text }) => ({ label, value: text }))} />
          </section>
        </div>
      )}
    </div>
  );
}
