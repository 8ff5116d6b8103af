import type { Ore } from '@/lib/units/money';
import {
  BLANK_REPORT,
  type AmountField,
  CATEGORIES,
  isItemised,
  sumOfCategoriesOre,
  type ReportValues,
} from './report';
import { splitFullService } from './split';

/** What a fee can be paid for. */
export const ITEMS = [...CATEGORIES, 'fullService'] as const;
export type Item = (typeof ITEMS)[number];

/** A bill may also be just a total, for owners who do not itemise. */
export const BILL_ITEMS = [...ITEMS, 'total'] as const;
export type BillItem = (typeof BILL_ITEMS)[number];

export const BOOKING_MODES = ['add', 'replace'] as const;
export type BookingMode = (typeof BOOKING_MODES)[number];

export function isTotalOnly(values: ReportValues | null): boolean {
  return values !== null && !isItemised(values);
}

/** Where an amount goes. A total-only report takes everything in its total, and so stays total only. */
export function postings(values: ReportValues | null, item: BillItem, ore: Ore): [AmountField, number][] {
  if (item === 'total' || isTotalOnly(values)) return [['totalOre', ore]];
  if (item !== 'fullService') return [[`${item}Ore`, ore]];
  return Object.entries(splitFullService(ore)) as [AmountField, number][];
}

/** What the report holds where the item would go. Null where that is blank. */
export function heldOre(values: ReportValues | null, item: BillItem): number | null {
  const held = postings(values, item, 0).flatMap(([field]) => values?.[field] ?? []);
  return held.length > 0 ? held.reduce((sum, ore) => sum + ore) : null;
}

/** Nobody knows how much of a total was one category, or which category a total belongs to. */
export function canBook(values: ReportValues | null, item: BillItem, mode: BookingMode): boolean {
  if (values === null) return true;
  return isTotalOnly(values) ? item === 'total' || mode === 'add' : item !== 'total';
}

/** The report with the amount in it, given that `canBook`. */
export function book(values: ReportValues | null, item: BillItem, ore: Ore, mode: BookingMode): ReportValues {
  const booked: ReportValues = { ...BLANK_REPORT, ...values };
  for (const [field, part] of postings(values, item, ore)) {
    booked[field] = part + (mode === 'add' ? (booked[field] ?? 0) : 0);
  }
  return isItemised(booked) ? { ...booked, totalOre: sumOfCategoriesOre(booked) } : booked;
}

/** As `book`, but replacing spares the prepaid parts that the report includes, which the amount does not cover. */
export function bookBesidePrepaid(
  values: ReportValues | null,
  item: BillItem,
  ore: Ore,
  mode: BookingMode,
  prepaid: { item: Item; ore: Ore }[],
): ReportValues {
  const replaced = mode === 'replace' ? postings(values, item, 0).map(([field]) => field) : [];
  return prepaid
    .filter((part) => heldOre(values, part.item) !== null)
    .flatMap((part) => postings(values, part.item, part.ore))
    .filter(([field]) => replaced.includes(field))
    .reduce(
      (booked, [field, part]) => book(booked, field.replace(/Ore$/, '') as BillItem, part, 'add'),
      book(values, item, ore, mode),
    );
}
