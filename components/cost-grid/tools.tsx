import { useTranslations } from 'next-intl';
import type { Dispatch, ReactNode } from 'react';
import { Choice, SelectField, TextField } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import type { FormAction, FormOutcome, Outcome } from '@/components/ui/outcome';
import { Details } from '@/components/ui/page';
import { useItemLabel } from '@/components/use-item-label';
import { BOOKING_MODES, canBook, ITEMS, postings, type BookingMode, type Item } from '@/lib/costs/booking';
import { bookFullService, copyFixedItems, spreadInto, type Draft } from '@/lib/costs/drafts';
import type { Prepayment } from '@/lib/costs/prepayments';
import { parseTypedOre } from '@/lib/sheets/typed-amount';
import { yearRanges } from '@/lib/units/years';
import { PrepaymentList } from './prepayment-list';
import { changesBetween, draftBefore, draftOf } from './row-drafts';
import type { GridEvent, GridState, Row } from './state';

export interface ToolActions {
  prepay(
    input: Record<'gsrn' | 'firstYear' | 'yearCount', string> & { item: Item; amountOre: number },
  ): Promise<Outcome<Prepayment>>;
  forgetPrepayment: FormAction;
}

interface ToolsProps {
  gsrn: string;
  state: GridState;
  prepayments: Prepayment[];
  /** The year that the forms begin with. */
  year?: number;
  actions: ToolActions;
  dispatch: Dispatch<GridEvent>;
}

interface ToolProps {
  name: 'copy' | 'fullService' | 'prepaid';
  run(field: (name: string) => string): FormOutcome | Promise<FormOutcome>;
  children: ReactNode;
}

function Tool({ name, run, children }: ToolProps): ReactNode {
  const t = useTranslations('tools');
  return (
    <section aria-label={t(`${name}.title`)} className="min-w-0 space-y-2 rounded bg-wash p-4">
      <h2 className="text-xl">{t(`${name}.title`)}</h2>
      <p className="text-base text-muted">{t(`${name}.lead`)}</p>
      <Form
        className="space-y-3"
        resets={name !== 'copy'}
        action={async (_previous, form) => run((field) => String(form.get(field) ?? ''))}
      >
        {children}
        <Submit look="secondary">{t(`${name}.submit`)}</Submit>
      </Form>
    </section>
  );
}

const refused = (field: string, text: string): FormOutcome => ({ ok: false, messages: [{ field, text }] });

export function Tools({
  gsrn,
  state: { rows, locale },
  prepayments,
  year,
  actions,
  dispatch,
}: ToolsProps): ReactNode {
  const t = useTranslations('tools');
  const tCommon = useTranslations('common');
  const itemLabel = useItemLabel();
  const drafts = rows.map((row) => draftOf(row, locale));
  const draftIn = (text: string): Draft | undefined => drafts.find((draft) => draft.year === Number(text));
  const yearOptions = drafts.map((draft) => ({ value: draft.year, label: String(draft.year) }));

  /** Runs a tool on the years as one step, and says which of them it changed. */
  function fill(tool: (draft: Draft, row: Row) => Draft, onlyYear?: string): string | undefined {
    const edits = rows
      .filter(({ saved }) => onlyYear === undefined || String(saved.year) === onlyYear)
      .flatMap((row) => changesBetween(draftOf(row, locale), tool(draftOf(row, locale), row), locale));
    dispatch({ type: 'fill', edits });
    return edits.length > 0 ? t('filled', { years: yearRanges(edits.map((edit) => edit.year)) }) : undefined;
  }

  function feeOre(text: string): number | null {
    const amount = parseTypedOre(text, locale);
    return amount.ok && amount.value !== null && amount.value > 0 ? amount.value : null;
  }

  const copy: ToolProps['run'] = (field) => {
    const text = fill(
      (draft, row) => copyFixedItems(draft, draftBefore(row, rows, locale), prepayments),
      field('year'),
    );
    return text ? { ok: true, data: { text } } : refused('year', t('copy.nothing'));
  };

  const halve: ToolProps['run'] = (field) => {
    const [ore, mode] = [feeOre(field('amount')), field('mode') as BookingMode];
    if (ore === null) return refused('amount', t('feeUnreadable'));
    if (!canBook(draftIn(field('year'))?.values ?? null, 'fullService', mode)) {
      return refused('mode', t('fullService.totalOnly'));
    }
    const text = fill((draft) => bookFullService(draft, ore, mode, prepayments), field('year'));
    return { ok: true, data: { text: text ?? t('fullService.alreadySo') } };
  };

  const spread: ToolProps['run'] = async (field) => {
    const [amountOre, item, firstYear] = [feeOre(field('amount')), field('item') as Item, field('firstYear')];
    if (amountOre === null) return refused('amount', t('feeUnreadable'));
    const takeOut = field('takeOut') !== '';
    const first = draftIn(firstYear)?.values ?? null;
    if (takeOut && postings(first, item, amountOre).some(([cell, ore]) => (first?.[cell] ?? 0) < ore)) {
      return refused('amount', t('prepaid.notThere'));
    }
    const outcome = await actions.prepay({ gsrn, item, amountOre, firstYear, yearCount: field('yearCount') });
    if (!outcome.ok) return outcome;
    const filled = fill((draft) => spreadInto(draft, outcome.data, takeOut));
    return { ok: true, data: { text: `${t('prepaid.kept')} ${filled ?? ''}` } };
  };

  const amount = <TextField name="amount" label={t('amount')} inputMode="decimal" autoComplete="off" />;
  return (
    <Details title={t('title')}>
      <p className="text-base text-muted">{t('lead')}</p>
      {/* In these fields, Ctrl+Z is the field's own and not the grid's. */}
      <div
        className="grid items-start gap-4 lg:grid-cols-3"
        onKeyDown={(event) =>
          event.target instanceof HTMLInputElement && event.key !== 's' && event.stopPropagation()
        }
      >
        <Tool name="prepaid" run={spread}>
          <SelectField
            name="item"
            label={t('item')}
            defaultValue="insurance"
            options={ITEMS.map((value) => ({ value, label: itemLabel(value) }))}
          />
          {amount}
          <div className="grid grid-cols-2 items-end gap-3">
            <TextField
              name="firstYear"
              label={t('prepaid.firstYear')}
              inputMode="numeric"
              defaultValue={year}
            />
            <TextField name="yearCount" label={t('prepaid.yearCount')} inputMode="numeric" />
          </div>
          <Choice name="takeOut" label={<span className="text-base">{t('prepaid.takeOut')}</span>} />
        </Tool>
        <Tool name="fullService" run={halve}>
          <SelectField name="year" label={tCommon('year')} defaultValue={year} options={yearOptions} />
          {amount}
          <SelectField
            name="mode"
            label={t('mode.label')}
            defaultValue="replace"
            options={BOOKING_MODES.map((value) => ({ value, label: t(`mode.${value}`) }))}
          />
        </Tool>
        <Tool name="copy" run={copy}>
          <SelectField name="year" label={t('copy.into')} defaultValue={year} options={yearOptions} />
        </Tool>
      </div>
      <PrepaymentList
        gsrn={gsrn}
        prepayments={prepayments}
        drafts={drafts}
        remove={actions.forgetPrepayment}
      />
    </Details>
  );
}
