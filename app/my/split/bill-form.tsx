'use client';

import Link from 'next/link';
import { useLocale, useTranslations } from 'next-intl';
import { useEffect, useRef, useState, type ChangeEvent, type ReactNode } from 'react';
import { SelectField, TextField } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import type { FormAction } from '@/components/ui/outcome';
import { Section } from '@/components/ui/page';
import { useFormat } from '@/components/use-format';
import { useItemLabel } from '@/components/use-item-label';
import type { Bill, BillPart } from '@/lib/costs/bills';
import { BILL_ITEMS, BOOKING_MODES } from '@/lib/costs/booking';
import { SPLIT_METHODS } from '@/lib/costs/split';
import type { Park } from '@/lib/owners/parks';
import { parseTypedOre } from '@/lib/sheets/typed-amount';
import { preview, save } from './actions';
import { PartsTable } from './parts-table';
import { FEW_TURBINES, TurbinePicker, type TurbineChoice } from './turbine-picker';

type Typed = Pick<Bill, 'item' | 'split' | 'mode' | 'gsrns'> & { year: string; amount: string };

interface Shown {
  /** The fields that it was made from. Once they change, it can no longer be saved. */
  typed: Typed;
  bill: Bill;
  parts: BillPart[];
}

interface BillFormProps {
  turbines: TurbineChoice[];
  parks: Park[];
  dueYear: number;
}

export function BillForm({ turbines, parks, dueYear }: BillFormProps): ReactNode {
  const t = useTranslations('tools');
  const tCommon = useTranslations('common');
  const [locale, format, itemLabel] = [useLocale(), useFormat(), useItemLabel()];
  const years = [...new Set(turbines.flatMap((turbine) => turbine.years))].sort((a, b) => b - a);
  const heldIn = (year: number): TurbineChoice[] => turbines.filter((each) => each.years.includes(year));
  const firstYear = years.find((year) => year <= dueYear) ?? years[0]!;
  const parkOfAll = parks.find((park) => heldIn(firstYear).every(({ gsrn }) => park.gsrns.includes(gsrn)));
  const [typed, setTyped] = useState<Typed>({
    year: String(firstYear),
    item: 'service',
    amount: '',
    split: parkOfAll?.split ?? 'equally',
    mode: 'add',
    gsrns: parkOfAll?.gsrns ?? (turbines.length > FEW_TURBINES ? [] : turbines.map(({ gsrn }) => gsrn)),
  });
  const [shown, setShown] = useState<Shown | null>(null);
  const [saved, setSaved] = useState<(Bill & { staysOpen: boolean }) | null>(null);
  const result = useRef<HTMLDivElement>(null);
  const held = heldIn(Number(typed.year));
  const chosen = new Set(typed.gsrns);
  const gsrns = held.map(({ gsrn }) => gsrn).filter((gsrn) => chosen.has(gsrn));

  useEffect(() => {
    if (!shown && !saved) return;
    result.current?.focus({ preventScroll: true });
    result.current?.scrollIntoView();
  }, [shown, saved]);

  const bound = (
    name: Exclude<keyof Typed, 'gsrns'>,
  ): { name: string; value: string; onChange(event: ChangeEvent<{ value: string }>): void } => ({
    name,
    value: typed[name],
    onChange: ({ target }) => setTyped({ ...typed, [name]: target.value }),
  });

  const showParts: FormAction = async () => {
    const amount = parseTypedOre(typed.amount, locale);
    if (!amount.ok || amount.value === null) {
      return { ok: false, messages: [{ field: 'amount', text: t('split.amountUnreadable') }] };
    }
    const { item, split, mode } = typed;
    const bill = { year: Number(typed.year), item, split, mode, amountOre: amount.value, gsrns };
    const outcome = await preview(bill);
    setSaved(null);
    setShown(outcome.ok ? { typed, bill, parts: outcome.data } : null);
    return outcome.ok ? null : outcome;
  };

  async function saveParts({ bill, parts }: Shown): ReturnType<FormAction> {
    const seen = parts.map(({ gsrn, ore, baseVersion }) => ({ gsrn, ore, baseVersion }));
    const outcome = await save({ bill, seen });
    if (outcome.ok) {
      setSaved({ ...bill, staysOpen: parts.some(({ open }) => open) });
      setTyped((now) => ({ ...now, amount: '' }));
      return null;
    }
    const fresh = await preview(bill);
    if (fresh.ok) setShown({ typed, bill, parts: fresh.data });
    return outcome;
  }

  return (
    <>
      <Form action={showParts} className="space-y-6">
        <div className="grid items-start gap-x-12 gap-y-6 md:grid-cols-[22rem_minmax(0,36rem)]">
          <div className="min-w-0 space-y-4">
            <SelectField
              {...bound('year')}
              label={tCommon('year')}
              options={years.map((value) => ({ value, label: String(value) }))}
            />
            <SelectField
              {...bound('item')}
              label={t('item')}
              options={BILL_ITEMS.map((value) => ({ value, label: itemLabel(value) }))}
            />
            <TextField {...bound('amount')} label={t('amount')} autoComplete="off" />
            <SelectField
              {...bound('split')}
              label={tCommon('split.label')}
              options={SPLIT_METHODS.map((value) => ({ value, label: tCommon(`split.${value}`) }))}
            />
            <SelectField
              {...bound('mode')}
              label={t('mode.label')}
              options={BOOKING_MODES.map((value) => ({ value, label: t(`mode.${value}`) }))}
            />
          </div>
          <TurbinePicker
            turbines={held}
            parks={parks}
            chosen={gsrns}
            onPark={(park) => setTyped({ ...typed, gsrns: park.gsrns, split: park.split })}
            onChange={(next) => setTyped({ ...typed, gsrns: next })}
          />
        </div>
        <Submit look={shown?.typed === typed ? 'secondary' : 'primary'}>{t('split.preview')}</Submit>
      </Form>
      <div ref={result} tabIndex={-1} className="max-w-4xl scroll-mt-4 outline-none empty:hidden">
        {saved && (
          <Notice tone="good" role="status">
            <p>
              {t('split.saved', {
                amount: format.kroner(saved.amountOre),
                count: saved.gsrns.length,
                year: String(saved.year),
              })}
            </p>
            {saved.staysOpen && (
              <p>
                {t('split.staysOpen', { year: String(saved.year) })}{' '}
                <Link href={`/my/report?year=${saved.year}`}>{t('split.toReport')}</Link>
              </p>
            )}
          </Notice>
        )}
        {shown?.typed === typed && (
          <Section title={t('split.parts', { item: itemLabel(shown.bill.item), year: typed.year })}>
            <PartsTable bill={shown.bill} parts={shown.parts} turbines={turbines} />
            <Form action={() => saveParts(shown)} className="sticky bottom-0 space-y-3 bg-white py-3">
              <Submit>{t('split.save')}</Submit>
            </Form>
          </Section>
        )}
      </div>
    </>
  );
}
