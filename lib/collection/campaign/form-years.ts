import type { Turbine } from '@/lib/register/turbine';

const YEARS_ON_FORM = 4;

/** The years that the paper form has boxes for: the turbine's last in service up to `wanted`, and at least one. */
export function formYears(life: Pick<Turbine, 'connectedOn' | 'decommissionedOn'>, wanted: number): number[] {
  const first = Number(life.connectedOn?.slice(0, 4) ?? 1);
  const last = Math.max(first, Math.min(wanted, Number(life.decommissionedOn?.slice(0, 4) ?? wanted)));
  return Array.from({ length: YEARS_ON_FORM }, (_, index) => last - index).filter((year) => year >= first);
}
