import { median } from 'd3-array';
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
  const scatter = DEVIATIONS_PER_MAD * (median(past, (figure) => Math.abs(shortfallOf(figure))) ?? 0);
  return { normalKwh, scatter, peerLevel, expectedKwh, shortfallOf };
}
