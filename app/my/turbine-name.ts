import type { Holding } from '@/lib/costs/holdings';
import type { Format } from '@/lib/i18n/format';

/** What an owner knows a turbine by, such as `Vestas V44, 600 kW`. */
export function turbineName(
  { gsrn, make, model, capacityKw }: Pick<Holding, 'gsrn' | 'make' | 'model' | 'capacityKw'>,
  format: Format,
): string {
  const type = [make, model].filter(Boolean).join(' ');
  return [type, capacityKw && `${format.upTo(capacityKw, 1)} kW`].filter(Boolean).join(', ') || gsrn;
}
