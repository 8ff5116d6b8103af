import { range, ticks } from 'd3-array';

const MOST_TICKS = 8;
const LADDERS = [[1, 2, 5], [1, 3], [1]];

/** Round values for a logarithmic axis. Chart.js's own crowd together at the end of each decade. */
export function logTicks(min: number, max: number, cramped = false): number[] {
  if (max < 5 * min) return ticks(min, max, cramped ? 3 : 5);
  const decades = range(Math.floor(Math.log10(min)), Math.floor(Math.log10(max)) + 1);
  const choices = LADDERS.map((ladder) =>
    decades
      .flatMap((power) => ladder.map((step) => Number(`${step}e${power}`)))
      .filter((value) => value >= min && value <= max),
  );
  return choices.find(({ length }) => length <= MOST_TICKS) ?? choices.at(-1)!;
}
