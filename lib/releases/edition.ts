import { group, sum } from 'd3-array';
import type { Category } from '@/lib/costs/report';
import type { Amounts } from './rule';

interface Costs {
  totalKr: number;
  /** Null for the total-only reports. */
  categoryKr: Record<Category, number> | null;
}

/** One owner's reports of one kind in one cell, added up in the prices of the index's base year. */
export interface Contribution extends Costs {
  ownerId: string;
  turbineYears: number;
  capacityKw: number;
  /** Null for the reports whose production is unknown. */
  productionKwh: number | null;
  /** The same costs by turbine, in kroner of the day. */
  reported: (Costs & { gsrn: string })[];
}

/** The reports behind a figure: their total, or only these categories. */
export interface Figure {
  contributions: Contribution[];
  categories?: Category[];
}

/** What a cell shows from one release until it next moves, with the private sums behind it. */
export interface Edition {
  contributions: Contribution[];
  /** The cell's other reports at the time, which are no news later on. */
  leftOut: Contribution[];
  showsPerKwh: boolean;
  /** The categories, some of them merged; null where no split is shown. */
  groups: Category[][] | null;
}

/** Reports come in four kinds, because each figure is computed over those that have what it needs. */
export function kindOf({ productionKwh, categoryKr }: Contribution): string {
  return `${productionKwh !== null} ${categoryKr !== null}`;
}

export function turbinesOf(contributions: Contribution[]): Set<string> {
  const turbines = new Set<string>();
  for (const { reported } of contributions) for (const { gsrn } of reported) turbines.add(gsrn);
  return turbines;
}

export function krOf({ totalKr, categoryKr }: Costs, categories?: Category[]): number {
  return categories ? sum(categories, (category) => categoryKr?.[category]) : totalKr;
}

export function amountsOf(contributions: Contribution[], categories?: Category[]): Amounts {
  const amounts: Amounts = new Map();
  for (const one of contributions)
    amounts.set(one.ownerId, (amounts.get(one.ownerId) ?? 0) + krOf(one, categories));
  return amounts;
}

/** Every way to take one or more of the lists together. */
export function unionsOf<Item>(lists: Item[][]): Item[][] {
  return lists.reduce<Item[][]>(
    (unions, list) => [...unions, list, ...unions.map((union) => [...union, ...list])],
    [],
  );
}

/**
 * Every total that a reader might work out from the edition. Showing a figure for only some of the
 * reports also gives away the total of the others.
 */
export function derivableTotals({ contributions, showsPerKwh, groups }: Edition): Figure[] {
  const blocks = group(contributions, ({ productionKwh, categoryKr }) =>
    [showsPerKwh && productionKwh !== null, groups !== null && categoryKr !== null].join(),
  );
  return unionsOf([...blocks.values()]).map((union) => ({ contributions: union }));
}
