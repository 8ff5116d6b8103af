import type { Format } from '@/lib/i18n/format';

interface Nameable {
  /** What its owner calls it, on the owner's own pages. */
  ownName?: string | null;
  make: string | null;
  capacityKw: number | null;
  municipality: string | null;
}

/** What people call a turbine, such as "NEG Micon 600 kW, Aalborg". Empty if nothing is known. */
export function plainTurbineName(
  { ownName, make, capacityKw, municipality }: Nameable,
  format: Format,
): string {
  if (ownName) return ownName;
  const machine = [make, capacityKw && `${format.upTo(capacityKw, 1)} kW`].filter(Boolean).join(' ');
  return [machine, municipality].filter(Boolean).join(', ');
}

/** For a page, where a line must not break before the unit. */
export function turbineName(turbine: Nameable, format: Format): string {
  return plainTurbineName(turbine, format).replace(' kW', '\u00a0kW');
}
