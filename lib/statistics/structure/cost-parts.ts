import { group, sum } from 'd3-array';
import { tQuantile } from '@/lib/math/t-quantile';
import { type Interval } from '../interval';

/** One owner's turbine-years among turbines of one kind. Together they are all that the fit needs. */
export interface Moments {
  ownerId: string;
  kind: string;
  kw: number;
  kwh: number;
  kr: number;
  /** Σ kWh × full-load hours, and Σ kr × full-load hours. */
  kwhHours: number;
  krHours: number;
}

export interface Estimate extends Interval {
  value: number;
}

export interface CostParts {
  fixedKrPerKw: Estimate;
  variableOrePerKwh: Estimate;
  /** The production-dependent part of all costs. */
  variableShare: Estimate;
  /** `negative` where a part is below zero beyond doubt, so that something else drives the line. */
  verdict: 'clear' | 'unclear' | 'negative';
}

export const FEWEST_OWNERS_TO_FIT = 5;
/** An interval wider than this share of all costs does not say which part is the larger. */
const WIDEST_CLEAR_SHARE = 0.5;
/** Less variance than this in full-load hours is rounding error. */
const LEAST_VARIANCE = 1e-3;

type Sums = Omit<Moments, 'ownerId' | 'kind'>;

function total(rows: Sums[], without: Sums[] = []): Sums {
  const of = (name: keyof Sums): number => sum(rows, (row) => row[name]) - sum(without, (row) => row[name]);
  return { kw: of('kw'), kwh: of('kwh'), kr: of('kr'), kwhHours: of('kwhHours'), krHours: of('krHours') };
}

interface Line {
  fixed: number;
  variable: number;
  share: number;
}

/** One slope for all kinds, and a level for each. Null where production does not vary. */
function fitLine(kinds: Sums[]): Line | null {
  const present = kinds.filter(({ kw }) => kw > 1e-6);
  const { kw, kwh, kr } = total(present);
  const spread = sum(present, (kind) => kind.kwhHours - kind.kwh ** 2 / kind.kw);
  if (!(spread / kw > LEAST_VARIANCE) || kr <= 0) return null;
  const krPerKwh = sum(present, (kind) => kind.krHours - (kind.kr * kind.kwh) / kind.kw) / spread;
  return { fixed: (kr - krPerKwh * kwh) / kw, variable: 100 * krPerKwh, share: (krPerKwh * kwh) / kr };
}

function verdictOf({ low, high }: Estimate): CostParts['verdict'] {
  if (high < 0 || low > 1) return 'negative';
  return high - low > WIDEST_CLEAR_SHARE ? 'unclear' : 'clear';
}

/**
 * Least squares of kr/kW on full-load hours, weighted by capacity so that the parts add up to the cost.
 * The 90% intervals come from leaving out one owner at a time. Null where there is too little to fit.
 */
export function fitCostParts(moments: Moments[]): CostParts | null {
  const owners = [...group(moments, ({ ownerId }) => ownerId).values()];
  const kinds = [...group(moments, ({ kind }) => kind)].map(([kind, rows]) => ({ kind, ...total(rows) }));
  const line = fitLine(kinds);
  if (!line || owners.length < FEWEST_OWNERS_TO_FIT) return null;

  const refits = owners.flatMap((rows) => {
    const own = group(rows, ({ kind }) => kind);
    return fitLine(kinds.map((all) => (own.has(all.kind) ? total([all], own.get(all.kind)) : all))) ?? [];
  });
  if (refits.length < owners.length) return null;

  const estimate = (part: keyof Line): Estimate => {
    const value = line[part];
    const variance = (1 - 1 / owners.length) * sum(refits, (refit) => (refit[part] - value) ** 2);
    const margin = tQuantile(owners.length - 1) * Math.sqrt(variance);
    return { value, low: value - margin, high: value + margin };
  };
  const variableShare = estimate('share');
  return {
    fixedKrPerKw: estimate('fixed'),
    variableOrePerKwh: estimate('variable'),
    variableShare,
    verdict: verdictOf(variableShare),
  };
}
