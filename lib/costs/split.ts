import type { Ore } from '@/lib/units/money';

export const SPLIT_METHODS = ['equally', 'capacity', 'production'] as const;
export type SplitMethod = (typeof SPLIT_METHODS)[number];

/** Weights are compared to a thousandth, the finest that the register gives. */
const WEIGHT_SCALE = 1000;

/**
 * Parts in proportion to the weights that add up to the amount exactly. The øre left over go to the
 * largest remainders, earliest first. Weights are not negative, and at least one is positive.
 */
export function splitOre(amountOre: Ore, weights: number[]): number[] {
  const whole = BigInt(Math.abs(amountOre));
  const scaled = weights.map((weight) => BigInt(Math.round(weight * WEIGHT_SCALE)));
  const sum = scaled.reduce((a, b) => a + b, 0n);
  const parts = scaled.map((weight) => ({
    ore: Number((whole * weight) / sum),
    remainder: (whole * weight) % sum,
  }));

  const leftOver = Number(whole) - parts.reduce((total, { ore }) => total + ore, 0);
  for (const part of parts.toSorted((a, b) => Number(b.remainder - a.remainder)).slice(0, leftOver))
    part.ore++;
  return parts.map(({ ore }) => (amountOre < 0 ? 0 - ore : ore));
}

/** A full-service package is booked half as service and half as insurance. */
export function splitFullService(feeOre: Ore): { serviceOre: Ore; insuranceOre: Ore } {
  const [serviceOre = 0, insuranceOre = 0] = splitOre(feeOre, [1, 1]);
  return { serviceOre, insuranceOre };
}
