import {
  book,
  bookBesidePrepaid,
  heldOre,
  isTotalOnly,
  postings,
  type BookingMode,
  type Item,
} from './booking';
import type { Prepayment } from './prepayments';
import type { ReportValues } from './report';

const FIXED_ITEMS = ['service', 'insurance', 'administration', 'landRent'] as const;

/** A year's unsaved report, as the grid's tools see it. Each tool takes one and returns the next. */
export interface Draft {
  year: number;
  values: ReportValues | null;
  prepaid: string[];
}

/** One year's share of a prepayment. */
export interface Part {
  id: string;
  item: Item;
  ore: number;
  included: boolean;
}

/** A part whose cell has been emptied since is no longer included. */
export function partsIn({ year, values, prepaid }: Draft, prepayments: Prepayment[]): Part[] {
  return prepayments.flatMap(({ id, item, parts }) => {
    const included = prepaid.includes(id) && heldOre(values, item) !== null;
    return parts.filter((part) => part.year === year).map(({ ore }) => ({ id, item, ore, included }));
  });
}

export function markIncluded(draft: Draft, { id }: Part): Draft {
  return { ...draft, prepaid: [...new Set([...draft.prepaid, id])] };
}

function withAmount(draft: Draft, item: Item, ore: number, mode: BookingMode): Draft {
  return { ...draft, values: book(draft.values, item, ore, mode) };
}

export function addPart(draft: Draft, part: Part): Draft {
  return part.included ? draft : markIncluded(withAmount(draft, part.item, part.ore, 'add'), part);
}

/** What included parts make up of a category. */
function prepaidOre(draft: Draft, prepayments: Prepayment[], category: Item): number {
  return partsIn(draft, prepayments)
    .filter(({ included }) => included)
    .flatMap(({ item, ore }) => postings(null, item, ore))
    .reduce((sum, [field, ore]) => (field === `${category}Ore` ? sum + ore : sum), 0);
}

/** A category's amount without its prepaid parts. Null where nothing else is in it. */
function runningOre(draft: Draft, prepayments: Prepayment[], category: Item): number | null {
  const [held, prepaid] = [heldOre(draft.values, category), prepaidOre(draft, prepayments, category)];
  return held === null || (prepaid > 0 && held <= prepaid) ? null : held - prepaid;
}

/** A year without amounts is left alone, so that a prepayment never makes a report. */
export function spreadInto(draft: Draft, prepayment: Prepayment, takeOutOfFirstYear: boolean): Draft {
  const [part] = partsIn(draft, [prepayment]);
  if (!part || !draft.values) return draft;
  const holdsFee = takeOutOfFirstYear && draft.year === prepayment.firstYear;
  return addPart(holdsFee ? withAmount(draft, part.item, -prepayment.amountOre, 'add') : draft, part);
}

export function bookFullService(
  draft: Draft,
  feeOre: number,
  mode: BookingMode,
  prepayments: Prepayment[],
): Draft {
  const included = partsIn(draft, prepayments).filter((part) => part.included);
  return { ...draft, values: bookBesidePrepaid(draft.values, 'fullService', feeOre, mode, included) };
}

/** Fills blank cells only. Last year's prepaid parts stay behind, and this year's come in their place. */
export function copyFixedItems(draft: Draft, before: Draft | null, prepayments: Prepayment[]): Draft {
  if (!before?.values || isTotalOnly(before.values) || isTotalOnly(draft.values)) return draft;
  const copied = FIXED_ITEMS.reduce((next, category) => {
    const ore = runningOre(before, prepayments, category);
    const isBlank = runningOre(draft, prepayments, category) === null;
    return ore && isBlank ? withAmount(next, category, ore, 'add') : next;
  }, draft);

  // Any other part may already be in what was typed or copied, so it is left as an offer.
  const lastYears = partsIn(before, prepayments);
  return partsIn(draft, prepayments)
    .filter(({ id }) => lastYears.some((part) => part.id === id && part.included))
    .filter(({ item }) => heldOre(draft.values, item) === null)
    .reduce(addPart, copied);
}
