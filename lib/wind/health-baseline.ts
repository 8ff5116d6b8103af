import { median, pairs } from 'd3-array';
import type { ModelYear } from './peers';

/** Turns a median absolute deviation into a standard deviation. */
const DEVIATIONS_PER_MAD = 1.4826;

interface Figure {
  year: number;
  vkpKwh: number;
}

/** What a turbine's past leads us to expect of it. */
export interface Baseline {
  normalKwh: number;
  /** How much its years usually stray, as a part of the normal. */
  scatter: number;
  /** Its model's VKP in a year, over the model's in the turbine's past years. */
  peerLevel: (year: number) => number | null;
  expectedKwh: (year: number) => number;
  shortfallOf: (figure: Figure) => number;
}

/** A slow decline widens the spread around the normal, and stops widen the steps between years: take the smaller. */
function scatterOf(shortfalls: number[]): number {
  const aroundNormal = median(shortfalls, (shortfall) => Math.abs(shortfall)) ?? 0;
  const betweenYears = median(pairs(shortfalls, (a, b) => Math.abs(a - b) / Math.SQRT2)) ?? 0;
  return DEVIATIONS_PER_MAD * Math.min(aroundNormal, betweenYears);
}

export function baselineOf(past: Figure[], peers: ModelYear[]): Baseline {
  const normalKwh = median(past, ({ vkpKwh }) => vkpKwh) ?? 0;
  const levels = new Map(peers.map(({ year, level }) => [year, level]));
  const pastLevel = median(past, ({ year }) => levels.get(year));
  const peerLevel = (year: number): number | null => {
    const level = levels.get(year);
    return level && pastLevel ? level / pastLevel : null;
  };
  // The model's good years raise no bar, but its poor ones excuse the turbine. A year under way has no figure yet.
  const expectedKwh = (year: number): number =>
    normalKwh * Math.min(peerLevel(year) ?? peerLevel(year - 1) ?? 1, 1);
  const shortfallOf = ({ year, vkpKwh }: Figure): number => 1 - vkpKwh / expectedKwh(year);
  return { normalKwh, scatter: scatterOf(past.map(shortfallOf)), peerLevel, expectedKwh, shortfallOf };
}
