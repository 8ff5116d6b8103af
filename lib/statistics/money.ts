import { KR_PER_EURO } from '@/lib/market/fixed-prices';

export type Currency = 'dkk' | 'eur';

/** What the statistics compute, all in Danish money. */
export type Measure = 'orePerKwh' | 'krPerKw' | 'krPerM2' | 'kr';

/** Øre/kWh becomes €/MWh, of which one øre/kWh is ten kroner. */
export function inCurrency(currency: Currency, measure: Measure, value: number): number {
  if (currency === 'dkk') return value;
  return (measure === 'orePerKwh' ? 10 * value : value) / KR_PER_EURO;
}
