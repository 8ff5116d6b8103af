import { sum } from 'd3-array';
import { tQuantile } from '@/lib/math/t-quantile';
import { FEWEST_OWNERS } from '../interval';

/** The years in which one owner watched one turbine, up to and including its first major repair. */
export interface Exposure {
  gsrn: string;
  ownerId: string;
  ages: number[];
  /** Null where it had none in those years. */
  repairAge: number | null;
}

export interface SurvivalPoint {
  age: number;
  atRisk: number;
  owners: number;
  repairs: number;
  /** The share that ends this age without having had a major repair. */
  share: number;
  /** The 90% band. Null until there are repairs and three owners, and once the share is zero. */
  low: number | null;
  high: number | null;
}

export interface SurvivalCurve {
  /** One for each age with a turbine at risk. */
  points: SurvivalPoint[];
  /** The first age that half do not get through. Null where the curve stays above a half. */
  medianAge: number | null;
  repairs: number;
  turbineYears: number;
  turbines: number;
  owners: number;
}

type Tally = { atRisk: number; repairs: number };

/** How far one owner's turbine-years have pulled the logarithm of the share so far. */
type Influence = { pull: number; years: number };

function talliesByAge(exposures: readonly Exposure[]): [age: number, byOwner: Map<string, Tally>][] {
  const byAge = new Map<number, Map<string, Tally>>();
  for (const { ownerId, ages, repairAge } of exposures) {
    for (const age of ages) {
      const byOwner = byAge.get(age) ?? new Map<string, Tally>();
      const tally = byOwner.get(ownerId) ?? { atRisk: 0, repairs: 0 };
      tally.atRisk++;
      if (age === repairAge) tally.repairs++;
      byAge.set(age, byOwner.set(ownerId, tally));
    }
  }
  return [...byAge].sort(([a], [b]) => a - b);
}

const ROUNDING = 1e-12;

/** Greenwood's variance with owners as the independent units, on the log-log scale, which keeps it within 0 and 1. */
function bandOf(share: number, owners: Influence[]): Pick<SurvivalPoint, 'low' | 'high'> {
  const squares = sum(owners, ({ pull }) => pull ** 2);
  if (owners.length < FEWEST_OWNERS || share === 0 || squares < ROUNDING) return { low: null, high: null };
  const error = Math.sqrt((squares * owners.length) / (owners.length - 1)) / -Math.log(share);
  const effectiveOwners = sum(owners, ({ years }) => years) ** 2 / sum(owners, ({ years }) => years ** 2);
  const stretch = Math.exp(tQuantile(effectiveOwners) * error);
  return { low: share ** stretch, high: share ** (1 / stretch) };
}

/** Kaplan and Meier's estimate. A turbine counts at just the ages at which it was watched, whenever they begin and end. */
export function survivalCurve(exposures: readonly Exposure[]): SurvivalCurve {
  const influences = new Map<string, Influence>();
  let share = 1;

  const points = talliesByAge(exposures).map(([age, byOwner]): SurvivalPoint => {
    const atRisk = sum(byOwner.values(), (tally) => tally.atRisk);
    const repairs = sum(byOwner.values(), (tally) => tally.repairs);
    const hazard = repairs / atRisk;
    share *= 1 - hazard;
    for (const [ownerId, own] of byOwner) {
      const { pull, years } = influences.get(ownerId) ?? { pull: 0, years: 0 };
      influences.set(ownerId, {
        pull: pull + (own.repairs - hazard * own.atRisk) / (atRisk - repairs),
        years: years + own.atRisk,
      });
    }
    return { age, atRisk, owners: byOwner.size, repairs, share, ...bandOf(share, [...influences.values()]) };
  });

  return {
    points,
    medianAge: points.find((point) => point.share <= 0.5 + ROUNDING)?.age ?? null,
    repairs: sum(points, (point) => point.repairs),
    turbineYears: sum(points, (point) => point.atRisk),
    turbines: new Set(exposures.map(({ gsrn }) => gsrn)).size,
    owners: influences.size,
  };
}
