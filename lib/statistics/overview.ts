import { sort } from 'd3-array';
import { authorize, type Actor } from '@/lib/access/permissions';
import { slowQuery } from '@/lib/db/slow-query';
import { OWNER_TYPES } from '@/lib/owners/owner-types';
import { SIZE_CLASSES } from '@/lib/register/classes';
import type { DetailedCostGroup, Dimension } from './cost-statistics';
import { ratioInterval, type Interval, type OwnerSums } from './interval';
import { overviewSql, type Grouping } from './overview-sql';
import { STUDY_WINDOW, type Basis } from './selection';

export const COST_MEASURES = ['orePerKwh', 'krPerKw'] as const;
export type CostMeasure = (typeof COST_MEASURES)[number];

type Quartiles = [lower: number, median: number, upper: number];

export interface OverviewGroup extends DetailedCostGroup {
  interval: Record<CostMeasure, Interval | null>;
  /** Of single turbine-years. One without production has no øre/kWh of its own. */
  quartiles: Record<CostMeasure, Quartiles | null>;
}

export interface Overview extends Record<Dimension, OverviewGroup[]> {
  whole: OverviewGroup;
  /** The ages in the window as one group. */
  lifetime?: OverviewGroup;
  /** What the whole is made of, by owner id. */
  perOwner: Record<CostMeasure, Map<string, OwnerSums>>;
}

type Sums = [numerator: number | null, denominator: number | null];

interface Row extends Omit<OverviewGroup, 'key' | 'interval'> {
  by: Grouping;
  value: string;
  ownerSums: [...orePerKwh: Sums, ...krPerKw: Sums][];
  /** In the order of `ownerSums`, for the whole only. */
  ownerIds?: string[] | null;
}

function sumsOf(ownerSums: Row['ownerSums'], measure: CostMeasure): OwnerSums[] {
  const at = measure === 'orePerKwh' ? 0 : 2;
  return ownerSums.map((sums) => ({ numerator: sums[at] ?? 0, denominator: sums[at + 1] ?? 0 }));
}

function groupOf({ by, value, ownerSums, ...figures }: Row): OverviewGroup {
  const known = by === 'age' || by === 'year' ? Number(value) : value;
  return {
    ...figures,
    key: by === 'whole' || by === 'lifetime' ? {} : { [by]: value === '' ? null : known },
    interval: {
      orePerKwh: ratioInterval(sumsOf(ownerSums, 'orePerKwh')),
      krPerKw: ratioInterval(sumsOf(ownerSums, 'krPerKw')),
    },
  };
}

function rankOf({ by, value }: Row): number {
  if (value === '') return Infinity;
  if (by === 'size') return SIZE_CLASSES.findIndex((size) => size === value);
  return by === 'ownerType' ? OWNER_TYPES.findIndex((type) => type === value) : Number(value);
}

/** A selection as a whole and along each dimension, the unknown last; null where it holds no report. */
export async function fleetOverview(
  actor: Actor | null,
  basis: Basis,
  window = STUDY_WINDOW,
): Promise<Overview | null> {
  authorize(actor, 'analyse');
  const rows = await slowQuery<Row[]>(overviewSql(basis, window));
  const total = rows.find(({ by }) => by === 'whole');
  if (!total) return null;
  const { ownerIds, ...whole } = total;

  const lifetime = rows.find(({ by, value }) => by === 'lifetime' && value === 'true');
  const along = (dimension: Dimension): OverviewGroup[] =>
    sort(
      rows.filter(({ by }) => by === dimension),
      rankOf,
    ).map(groupOf);
  const byOwner = (measure: CostMeasure): Map<string, OwnerSums> =>
    new Map(sumsOf(whole.ownerSums, measure).map((sums, at) => [ownerIds?.[at] ?? '', sums]));
  return {
    whole: groupOf(whole),
    lifetime: lifetime && groupOf(lifetime),
    age: along('age'),
    size: along('size'),
    ownerType: along('ownerType'),
    year: along('year'),
    perOwner: { orePerKwh: byOwner('orePerKwh'), krPerKw: byOwner('krPerKw') },
  };
}
