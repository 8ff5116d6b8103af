import type { Actor } from '@/lib/access/permissions';
import { detailedCostStatistics, type DetailedCostGroup, type Dimension } from './cost-statistics';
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
