import type { RepairHistory } from './histories';
import { survivalCurve, type SurvivalCurve } from './survival';

/** What may bring a repair forward, with the step that its groups' limits are rounded to. */
const STEPS = { fullLoadHours: 100, meanWindMs: 0.1, nearestRotors: 0.1, parkLossPercent: 1 };

export type Factor = keyof typeof STEPS;
export const FACTORS = Object.keys(STEPS) as Factor[];

export interface FactorGroup extends SurvivalCurve {
  /** Included. Null in the lowest group. */
  from: number | null;
  /** Not included. Null in the highest group. */
  below: number | null;
}

/** The turbines in rough thirds, lowest first; fewer groups where many are alike. Those without the factor are left out. */
export function curvesBy(factor: Factor, histories: readonly RepairHistory[]): FactorGroup[] {
  const known = histories.filter((history) => history[factor] !== null);
  const sorted = Float64Array.from(known, (history) => history[factor]!).sort();
  if (sorted.length === 0) return [];
  const rounded = (value: number): number =>
    Number((Math.round(value / STEPS[factor]) * STEPS[factor]).toFixed(1));
  const thirds = [1, 2].map((third) => rounded(sorted[Math.floor((third * sorted.length) / 3)]!));
  const limits = [...new Set(thirds)].filter((limit) => limit > sorted[0]! && limit <= sorted.at(-1)!);

  return [null, ...limits]
    .map((from, position) => {
      const below = limits[position] ?? null;
      const isInside = (value: number): boolean =>
        value >= (from ?? -Infinity) && value < (below ?? Infinity);
      return { from, below, ...survivalCurve(known.filter((history) => isInside(history[factor]!))) };
    })
    .filter(({ turbines }) => turbines > 0);
}
