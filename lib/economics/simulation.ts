import { mean, quantileSorted, sum } from 'd3-array';
import { seededRandom, type Random } from '@/lib/math/random';

export const DRAWS = 10_000;
const HISTOGRAM_BINS = 30;

export interface Distribution {
  mean: number;
  median: number;
  /** The central 75% and 90% of the draws. */
  central75: [low: number, high: number];
  central90: [low: number, high: number];
  histogram: { middle: number; share: number }[];
}

/** The outcomes, sorted. The same seed gives the same draws. */
export function simulate(seed: number, draws: number, outcome: (random: Random) => number): Float64Array {
  const random = seededRandom(seed);
  return new Float64Array(draws).map(() => outcome(random)).sort();
}

export function shareBelow(sorted: Float64Array, limit: number): number {
  const first = sorted.findIndex((value) => value >= limit);
  return first < 0 ? 1 : first / sorted.length;
}

export function distributionOf(sorted: Float64Array): Distribution {
  const at = (share: number): number => quantileSorted(sorted as unknown as number[], share)!;
  // The outermost draws go in the end bins, so that a single one cannot flatten the picture.
  const [low, high] = [at(0.001), at(0.999)];
  const width = (high - low) / HISTOGRAM_BINS;
  const counts = new Array<number>(width > 0 ? HISTOGRAM_BINS : 1).fill(0);
  for (const value of sorted)
    counts[Math.max(0, Math.min(counts.length - 1, Math.floor((value - low) / width) || 0))]!++;
  return {
    mean: mean(sorted)!,
    median: at(0.5),
    central75: [at(0.125), at(0.875)],
    central90: [at(0.05), at(0.95)],
    histogram: counts.map((count, bin) => ({
      middle: low + (bin + 0.5) * width,
      share: count / sorted.length,
    })),
  };
}

/** Symmetric about zero. */
export function triangular(random: Random, halfWidth: number): number {
  return halfWidth * (random.uniform() - random.uniform());
}

/** A source of standard normal draws with these correlations; null if no variables can have them all at once. */
export function correlatedNormals(
  correlations: readonly (readonly number[])[],
): ((random: Random) => number[]) | null {
  // Cholesky's factor, which tolerates the zero pivot of a perfect correlation.
  const TOLERANCE = 1e-9;
  const factor: number[][] = [];
  for (const [i, given] of correlations.entries()) {
    const row: number[] = (factor[i] = []);
    for (let j = 0; j <= i; j++) {
      const rest = given[j]! - sum(row, (value, k) => value * factor[j]![k]!);
      const pivot = j < i ? factor[j]![j]! : null;
      if (pivot === null ? rest < -TOLERANCE : pivot < TOLERANCE && Math.abs(rest) > 1e-6) return null;
      row.push(pivot === null ? Math.sqrt(Math.max(0, rest)) : pivot < TOLERANCE ? 0 : rest / pivot);
    }
  }
  return (random) => {
    const independent = factor.map(() => random.normal());
    return factor.map((row) => sum(row, (weight, k) => weight * independent[k]!));
  };
}
