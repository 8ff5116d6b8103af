import type { Actor } from '@/lib/access/permissions';
import { detailedCostStatistics, type DetailedCostGroup, type Dimension } from './cost-statistics';
import type { Span } from './extent';
import type { Basis } from './selection';

export type Overview = Record<Dimension, DetailedCostGroup[]> & { whole: DetailedCostGroup };

/** A selection as a whole and along each dimension; null where it holds no report. */
export async function fleetOverview(actor: Actor | null, basis: Basis): Promise<Overview | null> {
  const groups = (...by: Dimension[]): Promise<DetailedCostGroup[]> =>
    detailedCostStatistics(actor, { by, ...basis });
  const [[whole], age, size, ownerType, year] = await Promise.all([
    groups(),
    groups('age'),
    groups('size'),
    groups('ownerType'),
    groups('year'),
  ]);
  return whole ? { whole, age, size, ownerType, year } : null;
}

/** The ends of the price index whose values have stood in for years beyond them. */
export function indexEndsPassed(
  overview: Overview,
  index: Span,
  pricesOf: number | undefined,
): (keyof Span)[] {
  if (pricesOf === undefined) return [];
  const years = [pricesOf, ...overview.year.flatMap(({ key }) => key.year ?? [])];
  const passed = { first: Math.min(...years) < index.first, last: Math.max(...years) > index.last };
  return (['first', 'last'] as const).filter((end) => passed[end]);
}
