import type { Format } from '@/lib/i18n/format';

interface Nameable {
  make: string | null;
  capacityKw: number | null;
  municipality: string | null;
}

/** What people call a turbine, such as "NEG Micon 600 kW, Aalborg". Empty if nothing is known. */
export function turbineName({ make, capacityKw, municipality }: Nameable, format: Format): string {
  const machine = [make, capacityKw && `${format.upTo(capacityKw, 1)} kW`].filter(Boolean).join(' ');
  return [machine, municipality].filter(Boolean).join(', ');
}
