import { sum } from 'd3-array';
import { tQuantile } from '@/lib/math/t-quantile';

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

interface Jackknife {
  ratio: number;
  /** How far the ratio moves when each owner in turn is left out. */
  shifts: number[];
  freedom: number;
}

function jackknife(perOwner: readonly OwnerSums[]): Jackknife | null {
  const owners = perOwner.filter(({ denominator }) => denominator > 0).length;
  if (owners < FEWEST_OWNERS) return null;
  const numerator = sum(perOwner, (owner) => owner.numerator);
  const denominator = sum(perOwner, (owner) => owner.denominator);
  const ratio = numerator / denominator;
  const scale = Math.sqrt(1 - 1 / owners);
  // Kish's effective number: one large owner among many small ones counts as few.
  const effectiveOwners = 1 / sum(perOwner, (owner) => (owner.denominator / denominator) ** 2);
  return {
    ratio,
    shifts: perOwner.map(
      (owner) => scale * ((numerator - owner.numerator) / (denominator - owner.denominator) - ratio),
    ),
    freedom: effectiveOwners - 1,
  };
}

function marginOf(shifts: Iterable<number>, freedom: number): number {
  return tQuantile(freedom) * Math.sqrt(sum(shifts, (shift) => shift ** 2));
}

/**
 * A 90% interval for Σ numerator ÷ Σ denominator, with owners as the independent units.
 * Null with fewer than three owners.
 */
export function ratioInterval(perOwner: readonly OwnerSums[]): Interval | null {
  const estimate = jackknife(perOwner);
  if (!estimate) return null;
  const { ratio, shifts, freedom } = estimate;
  const margin = marginOf(shifts, freedom);
  if (ratio === 0 || perOwner.some(({ numerator }) => numerator < 0)) {
    return { low: ratio - margin, high: ratio + margin };
  }
  // Costs are skewed, so the interval is symmetric in logarithms and reaches further up than down.
  const factor = Math.exp(margin / ratio);
  return { low: ratio / factor, high: ratio * factor };
}

/** The same for the second ratio less the first. An owner who is in both is left out of both at once. */
export function differenceInterval(
  first: ReadonlyMap<string, OwnerSums>,
  second: ReadonlyMap<string, OwnerSums>,
): Interval | null {
  const [a, b] = [jackknife([...first.values()]), jackknife([...second.values()])];
  if (!a || !b) return null;
  const shifts = new Map([...second.keys()].map((owner, row) => [owner, b.shifts[row] ?? 0]));
  [...first.keys()].forEach((owner, row) =>
    shifts.set(owner, (shifts.get(owner) ?? 0) - (a.shifts[row] ?? 0)),
  );
  const margin = marginOf(shifts.values(), Math.min(a.freedom, b.freedom));
  const difference = b.ratio - a.ratio;
  return { low: difference - margin, high: difference + margin };
}
