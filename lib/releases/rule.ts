import { sum } from 'd3-array';

export const LEAST_MIN_OWNERS = 3;
/** The p% rule's p. */
const PROTECTION = 0.15;
/** Less than this is the noise of summing in another order. */
const HALF_AN_ORE = 0.005;

/** What each owner adds to a figure, or to the difference between two, in kroner. */
export type Amounts = Map<string, number>;

export interface Rule {
  minOwners: number;
  /** Owners who have opened figures in the cell to everyone. Anyone can subtract those, so they hide nobody. */
  opened: ReadonlySet<string>;
}

export type Verdict = 'passes' | 'empty' | 'fewOwners' | 'dominated';

/** Enough owners, and the total less the two largest is at least 15% of the largest. Refunds count by their size. */
export function judge(amounts: Amounts, { minOwners, opened }: Rule): Verdict {
  let largest = 0;
  const hidden: number[] = [];
  for (const [ownerId, kr] of amounts) {
    const size = Math.abs(kr);
    if (size < HALF_AN_ORE) continue;
    largest = Math.max(largest, size);
    if (!opened.has(ownerId)) hidden.push(size);
  }
  if (largest === 0) return 'empty';
  if (hidden.length < Math.max(minOwners, LEAST_MIN_OWNERS)) return 'fewOwners';
  const rest = hidden.sort((a, b) => b - a).slice(2);
  return sum(rest) >= PROTECTION * largest ? 'passes' : 'dominated';
}

/** Whether someone who has both figures learns nothing about one owner by subtracting them. */
export function differSafely(a: Amounts, b: Amounts, rule: Rule): boolean {
  return ['passes', 'empty'].includes(judge(difference(a, b), rule));
}

export function difference(a: Amounts, b: Amounts): Amounts {
  const result = new Map(a);
  for (const [ownerId, kr] of b) result.set(ownerId, (result.get(ownerId) ?? 0) - kr);
  return result;
}
