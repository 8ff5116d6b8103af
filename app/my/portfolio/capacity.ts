import { sum } from 'd3-array';
import type { Format } from '@/lib/i18n/format';

/** The turbines' capacity together, such as "50 kW" or "399.6 MW". */
export function capacityOf(turbines: { capacityKw: number | null }[], format: Format): string {
  const kw = sum(turbines, ({ capacityKw }) => capacityKw);
  return kw < 1000 ? `${format.upTo(kw, 1)}\u00a0kW` : `${format.upTo(kw / 1000, 1)}\u00a0MW`;
}
