import { useTranslations } from 'next-intl';
import type { Dispatch, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { Button } from '@/components/ui/button';
import { useFormat } from '@/components/use-format';
import { useItemLabel } from '@/components/use-item-label';
import { heldOre } from '@/lib/costs/booking';
import { addPart, copyFixedItems, markIncluded, partsIn, type Draft } from '@/lib/costs/drafts';
import type { Prepayment } from '@/lib/costs/prepayments';
import { focusCell } from './keyboard';
import { changesBetween, draftBefore, draftOf } from './row-drafts';
import { isChanged, type GridEvent, type GridState, type Row } from './state';

interface OffersProps {
  row: Row;
  state: GridState;
  prepayments: Prepayment[];
  dueYear: number;
  dispatch: Dispatch<GridEvent>;
}

/** What one click can fill into a year: last year's fixed items, and its parts of prepayments. */
export function Offers({
  row,
  state: { rows, locale },
  prepayments,
  dueYear,
  dispatch,
}: OffersProps): ReactNode {
  const t = useTranslations('tools');
  const format = useFormat();
  const itemLabel = useItemLabel();
  const draft = draftOf(row, locale);
  const { year, values } = draft;
  if (!values && year > dueYear) return null;

  const copied = row.saved.values
    ? draft
    : copyFixedItems(draft, draftBefore(row, rows, locale), prepayments);
  const parts = partsIn(draft, prepayments).filter(({ included }) =>
    included ? isChanged(row, locale) : values !== null || year === dueYear,
  );

  const offer = (label: string, next: Draft): ReactNode => (
    <Button
      look="link"
      className="text-left"
      // Leaving a cell can bring up a warning, which would move the button in mid-click.
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => {
        flushSync(() => {
          dispatch({ type: 'leave' });
          dispatch({ type: 'fill', edits: changesBetween(draft, next, locale) });
        });
        focusCell({ year, field: 'repairOre' });
      }}
    >
      {label}
    </Button>
  );

  return (
    <>
      {copied !== draft && (
        <p>{offer(t('copy.offer', { from: String(year - 1), year: String(year) }), copied)}</p>
      )}
      {parts.map((part) => {
        const about = { item: itemLabel(part.item), amount: format.kroner(part.ore), year: String(year) };
        const couldBeIn = (heldOre(values, part.item) ?? 0) >= part.ore;
        return (
          <p key={part.id} className="flex flex-wrap items-center gap-x-4">
            {t(part.included ? 'prepaid.partIncluded' : 'prepaid.part', about)}
            {!part.included && offer(t('prepaid.add'), addPart(draft, part))}
            {!part.included && couldBeIn && offer(t('prepaid.alreadyIn'), markIncluded(draft, part))}
          </p>
        );
      })}
    </>
  );
}
