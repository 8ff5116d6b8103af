import { KR_PER_EURO, priceFactor, type PriceIndex } from '@/lib/market/fixed-prices';
import type { Site } from '@/lib/register/classes';

/** A published level from outside this installation. Its name is the text `benchmarks.outside.SOURCE`. */
export interface OutsideBenchmark {
  source: 'emd' | 'catalogue' | 'windGuardFirstDecade' | 'windGuardSecondDecade';
  site: Site;
  /** The ages that it is for, where the source says. */
  ages?: [from: number, to: number];
  /** Null where the source gives no way to that unit. */
  krPerKw: number | null;
  orePerKwh: number | null;
}

interface Printed extends Pick<OutsideBenchmark, 'source' | 'site' | 'ages'> {
  priceYear: number;
  euroPerKw?: number;
  euroPerMwh?: number;
  fullLoadHours?: number;
}

/**
 * Nielsen et al., Vindmøllers Økonomi (EMD, 2010), outlook for 2010; the Danish Energy Agency's technology
 * catalogue, version 16, for 2025; Deutsche WindGuard's cost study of 2023, for Germany.
 */
const PRINTED: Printed[] = [
  { source: 'emd', site: 'onshore', priceYear: 2009, euroPerMwh: 13 },
  { source: 'emd', site: 'offshore', priceYear: 2009, euroPerMwh: 18 },
  {
    source: 'catalogue',
    site: 'onshore',
    priceYear: 2020,
    euroPerKw: 17.387,
    euroPerMwh: 2.061,
    fullLoadHours: 3500,
  },
  {
    source: 'catalogue',
    site: 'offshore',
    priceYear: 2020,
    euroPerKw: 44,
    euroPerMwh: 4.413,
    fullLoadHours: 4400,
  },
  { source: 'windGuardFirstDecade', site: 'onshore', ages: [1, 10], priceYear: 2023, euroPerKw: 44 },
  { source: 'windGuardSecondDecade', site: 'onshore', ages: [11, 20], priceYear: 2023, euroPerKw: 53 },
];

/** In kroner, brought to the prices of `pricesOf` with Danish consumer prices. */
export function outsideBenchmarks(index: PriceIndex, pricesOf: number): OutsideBenchmark[] {
  return PRINTED.map(({ priceYear, euroPerKw, euroPerMwh, fullLoadHours, ...about }) => {
    const krPerEuro = KR_PER_EURO * priceFactor(index, priceYear, pricesOf);
    const perKw = euroPerKw === undefined ? null : euroPerKw * krPerEuro;
    const perKwh = euroPerMwh === undefined ? null : (euroPerMwh * krPerEuro) / 10;
    if (perKw === null || perKwh === null || !fullLoadHours)
      return { ...about, krPerKw: perKw, orePerKwh: perKwh };
    const krPerKw = perKw + (perKwh * fullLoadHours) / 100;
    return { ...about, krPerKw, orePerKwh: (100 * krPerKw) / fullLoadHours };
  });
}
