import type { Ore } from '@/lib/units/money';

export interface Ratios {
  orePerKwh: number | null;
  krPerKw: number | null;
}

/** One turbine-year's ratios. Each is unknown where its divisor is unknown or zero. */
export function ratiosOf(
  costOre: Ore | null,
  productionKwh: number | null,
  capacityKw: number | null,
): Ratios {
  return {
    orePerKwh: costOre !== null && productionKwh ? costOre / productionKwh : null,
    krPerKw: costOre !== null && capacityKw ? costOre / 100 / capacityKw : null,
  };
}
