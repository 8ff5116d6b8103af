import { sum } from 'd3-array';

export interface Interval {
  low: number;
  high: number;
}

/** One owner's sums, such as kroner and kWh. */
export interface OwnerSums {
  numerator: number;
  denominator: number;
}

/** Two owners give an interval so wide that it says nothing. */
export const FEWEST_OWNERS = 3;

/** The 95th percentile of Student's t, by degrees of freedom. */
const T_95: [freedom: number, value: number][] = [
  [1, 6.314],
  [1.5, 3.705],
  [2, 2.92],
  [3, 2.353],
  [5, 2.015],
  [10, 1.812],
  [Infinity, 1.645],
];

/** The percentile is nearly a straight line in 1 / freedom. */
export function tQuantile(freedom: number): number {
  return T_95.reduce((found, [to, high], step) => {
    const [from, low] = T_95[step - 1] ?? [Infinity, found];
    if (freedom <= from || freedom > to) return found;
    return low + ((high - low) * (1 / from - 1 / freedom)) / (1 / from - 1 / to);
  }, 6.314);
}

/**
 * A 90% interval for Σ numerator ÷ Σ denominator, with owners as the independent units: the jackknife, which
 * leaves out one owner at a time. Null with fewer than three owners.
 */
export function ratioInterval(perOwner: readonly OwnerSums[]): Interval | null {
  if (perOwner.filter(({ denominator }) => denominator > 0).length < FEWEST_OWNERS) return null;
  const numerator = sum(perOwner, (owner) => owner.numerator);
  const denominator = sum(perOwner, (owner) => owner.denominator);
  const ratio = numerator / denominator;
  const without = perOwner.map((owner) => (numerator - owner.numerator) / (denominator - owner.denominator));
  const error = Math.sqrt(sum(without, (other) => (other - ratio) ** 2) * (1 - 1 / perOwner.length));
  const effectiveOwners = 1 / sum(perOwner, (owner) => (owner.denominator / denominator) ** 2);
  const margin = tQuantile(effectiveOwners) * error;
  const floor = perOwner.every((owner) => owner.numerator >= 0) ? 0 : -Infinity;
  return { low: Math.max(ratio - margin, floor), high: ratio + margin };
}
