import { useLocale, useTranslations } from 'next-intl';
import { useEffect, useState, type ReactNode } from 'react';
import { useColumnLabel } from '@/components/cost-grid/labels';
import { Button } from '@/components/ui/button';
import { Choice, SelectField, TextField } from '@/components/ui/fields';
import { Details } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import { showValue, tidyCell } from '@/lib/costs/grid-cells';
import { CATEGORY_FIELDS, REPAIR_COMPONENTS, type AmountField, type ReportValues } from '@/lib/costs/report';
import { exceededFields, ownAmountsOf, shareOut, type OwnAmount } from '@/lib/costs/shares';
import { SPLIT_METHODS, type SplitMethod } from '@/lib/costs/split';
import type { EntryTurbine, YearEntry } from '@/lib/costs/year-entries';
import type { Locale } from '@/lib/i18n/locale';
import { turbineName } from '@/lib/register/turbine-name';
import { parseTypedOre } from '@/lib/sheets/typed-amount';

type OwnRow = Omit<OwnAmount, 'ore'> & { text: string };

/** How a park's year is to be shared, as it is typed. */
export interface TypedSharing {
  rows: OwnRow[];
  split: SplitMethod;
  withOutside: boolean;
}

export function sharingOf({ members, park }: YearEntry, locale: Locale): TypedSharing {
  const rows = (park ? ownAmountsOf(members) : []).map(({ ore, ...own }) => ({
    ...own,
    text: showValue(own.field, ore, locale),
  }));
  return { rows, split: park?.split ?? 'capacity', withOutside: false };
}

function faultOf({ gsrn, text }: OwnRow, locale: Locale): 'turbine' | 'amount' | undefined {
  const amount = parseTypedOre(text, locale);
  if (!amount.ok || (gsrn && amount.value === null)) return 'amount';
  return !gsrn && amount.value !== null ? 'turbine' : undefined;
}

/** Null while a row is half filled or unreadable. */
export function readOwn(rows: OwnRow[], locale: Locale): OwnAmount[] | null {
  if (rows.some((row) => faultOf(row, locale))) return null;
  return rows.flatMap(({ text, ...own }) => {
    const amount = parseTypedOre(text, locale);
    return amount.ok && amount.value ? { ...own, ore: amount.value } : [];
  });
}

/** The weights that `splitWeights` will find when the year is saved, or null where it will refuse. */
function weightsOf(members: EntryTurbine[], split: SplitMethod): number[] | null {
  const weights = members.map(({ capacityKw, values, open, registerKwh }) => {
    if (split === 'equally' || members.length === 1) return 1;
    if (split === 'capacity') return capacityKw;
    return (open ? null : values?.productionKwh) ?? (registerKwh && Math.max(0, registerKwh));
  });
  return weights.every((weight) => weight !== null) && weights.some((weight) => weight >= 0.001)
    ? weights
    : null;
}

interface SharingProps {
  entry: YearEntry;
  whole: ReportValues | null;
  sharing: TypedSharing;
  /** A save was refused for something in here. */
  showsFaults: boolean;
  onChange(sharing: TypedSharing): void;
}

/** Folded away: the amounts that belong to one turbine, how the rest is shared, and what each turbine gets. */
export function Sharing({ entry, whole, sharing, showsFaults, onChange }: SharingProps): ReactNode {
  const t = useTranslations();
  const [locale, format, label] = [useLocale(), useFormat(), useColumnLabel()];
  const [isOpen, setIsOpen] = useState(false);
  const [typingIn, setTypingIn] = useState<number | null>(null);
  const { rows, split, withOutside } = sharing;
  const members = withOutside ? [...entry.members, ...entry.outside] : entry.members;
  const nameOf = (turbine: EntryTurbine): string =>
    turbine.ownName ?? `…${turbine.gsrn.slice(-6)} ${turbineName(turbine, format)}`;
  const setRows = (next: OwnRow[]): void => onChange({ ...sharing, rows: next });

  // The save button does not take the focus, so a refused save has to end the typing itself.
  useEffect(() => {
    const endTyping = (): void => setTypingIn(null);
    document.addEventListener('submit', endTyping, { capture: true });
    return () => document.removeEventListener('submit', endTyping, { capture: true });
  }, []);

  function ownRow(row: OwnRow, index: number): ReactNode {
    const set = (change: Partial<OwnRow>): void => setRows(rows.with(index, { ...row, ...change }));
    // An amount that is half typed is not yet wrong.
    const fault = showsFaults && typingIn !== index ? faultOf(row, locale) : undefined;
    const fields: AmountField[] =
      row.field === 'totalOre' ? [...CATEGORY_FIELDS, row.field] : CATEGORY_FIELDS;
    return (
      <div key={index} className="grid grid-cols-2 items-end gap-3 rounded bg-wash p-3">
        <SelectField
          name="gsrn"
          className="col-span-full"
          label={t('yearForm.sharing.turbine')}
          blank=""
          options={members.map((turbine) => ({ value: turbine.gsrn, label: nameOf(turbine) }))}
          error={fault === 'turbine' ? t('yearForm.sharing.turbineRequired') : undefined}
          value={row.gsrn}
          onChange={({ target }) => set({ gsrn: target.value })}
        />
        <SelectField
          name="field"
          label={t('yearForm.sharing.category')}
          options={fields.map((value) => ({ value, label: label(value) }))}
          value={row.field}
          onChange={({ target }) => set({ field: target.value as AmountField, component: null })}
        />
        <TextField
          name="amount"
          label={t('yearForm.sharing.amount')}
          inputMode="decimal"
          autoComplete="off"
          error={fault === 'amount' ? t('yearForm.sharing.amountRequired') : undefined}
          value={row.text}
          onChange={({ target }) => {
            set({ text: target.value });
            setTypingIn(index);
          }}
          onBlur={() => {
            setTypingIn(null);
            const text = tidyCell(row.field, row.text, locale);
            if (text !== row.text) set({ text });
          }}
        />
        {row.field === 'repairOre' && (
          <SelectField
            name="component"
            label={t('yearForm.sharing.component')}
            blank={t('grid.noComponent')}
            options={REPAIR_COMPONENTS.map((value) => ({ value, label: t(`grid.component.${value}`) }))}
            value={row.component ?? ''}
            onChange={({ target }) =>
              set({ component: REPAIR_COMPONENTS.find((each) => each === target.value) })
            }
          />
        )}
        <Button
          look="link"
          className="col-start-2 justify-self-end"
          onClick={() => setRows(rows.toSpliced(index, 1))}
        >
          {t('common.form.remove')}
        </Button>
      </div>
    );
  }

  function shares(): ReactNode {
    const [own, weights] = [readOwn(rows, locale), weightsOf(members, split)];
    if (!weights) return <p className="font-semibold text-warn">{t('yearForm.sharing.noWeights')}</p>;
    if (!whole || !own) return null;
    if (exceededFields(whole, own).length > 0) {
      return <p className="font-semibold text-warn">{t('problems.ownAmountTooLarge')}</p>;
    }
    const afresh = split !== entry.park?.split || withOutside;
    const parts = shareOut(whole, own, members, { sharedIn: entry.id, weights, afresh });
    return (
      <Table
        label={t('yearForm.sharing.shares')}
        rows={parts.map(({ values }, index) => ({ ...values, name: nameOf(members[index]!) }))}
        columns={[
          { header: t('yearForm.sharing.turbine'), cell: ({ name }) => name },
          { header: t('yearForm.costs'), numeric: true, cell: ({ totalOre }) => format.kroner(totalOre) },
          whole.incomeOre != null && {
            header: label('incomeOre'),
            numeric: true,
            cell: ({ incomeOre = null }) => format.kroner(incomeOre),
          },
        ]}
      />
    );
  }

  return (
    <div className="space-y-2">
      {entry.outside.length > 0 && (
        <Choice
          label={t('yearForm.sharing.outside', { count: entry.outside.length, year: String(entry.year) })}
          hint={t('yearForm.sharing.outsideHint')}
          checked={withOutside}
          onChange={({ target }) => onChange({ ...sharing, withOutside: target.checked })}
        />
      )}
      <Details
        title={t('yearForm.sharing.title', { count: rows.length })}
        open={showsFaults || undefined}
        onToggle={() => setIsOpen(true)}
      >
        {(isOpen || showsFaults) && (
          <>
            <p className="text-base text-muted">{t('yearForm.sharing.lead')}</p>
            {rows.map(ownRow)}
            <Button
              look="secondary"
              onClick={() => setRows([...rows, { gsrn: '', field: 'repairOre', text: '' }])}
            >
              {t('yearForm.sharing.add')}
            </Button>
            <SelectField
              name="split"
              label={t('yearForm.sharing.rest')}
              options={SPLIT_METHODS.map((value) => ({ value, label: t(`common.split.${value}`) }))}
              value={split}
              onChange={({ target }) => onChange({ ...sharing, split: target.value as SplitMethod })}
            />
            {shares()}
          </>
        )}
      </Details>
    </div>
  );
}
