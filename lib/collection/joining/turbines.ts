import { db } from '@/lib/db/client';
import type { Format } from '@/lib/i18n/format';
import { searchTurbines } from '@/lib/register/search';
import { turbineName } from '@/lib/register/turbine-name';
import { gsrnListField } from '@/lib/sheets/fields';
import { isGsrn } from '@/lib/units/gsrn';

/** The most that one request can name. The form that approves it has to fit in a server action's megabyte. */
export const MOST_TURBINES = 1000;

/** Enough of the public register for an owner to recognise a turbine. */
export interface NamedTurbine {
  gsrn: string;
  name: string;
  place: string | null;
  connectedYear: number | null;
  decommissionedYear: number | null;
}

export interface Suggestions {
  turbines: NamedTurbine[];
  total: number;
}

const SUGGESTED = 8;

/** Those of the numbers that the register has, in the order given. */
export async function namedTurbines(numbers: string[], format: Format): Promise<NamedTurbine[]> {
  const gsrns = numbers.filter((gsrn) => isGsrn(gsrn));
  const turbines = await db().turbine.findMany({ where: { gsrn: { in: gsrns } }, omit: { register: true } });
  const places = new Map(gsrns.map((gsrn, index) => [gsrn, index]));
  return turbines
    .sort((a, b) => places.get(a.gsrn)! - places.get(b.gsrn)!)
    .map((turbine) => ({
      gsrn: turbine.gsrn,
      name: turbineName(turbine, format) || turbine.gsrn,
      place: turbine.siteName ?? turbine.cadastralDistrict,
      connectedYear: turbine.connectedOn?.getUTCFullYear() ?? null,
      decommissionedYear: turbine.decommissionedOn?.getUTCFullYear() ?? null,
    }));
}

/** The turbines of a pasted list of numbers, or else the first hits of a search. */
export async function suggestTurbines(text: string, format: Format): Promise<Suggestions> {
  const listed = gsrnListField.safeParse(text).data;
  if (listed) {
    const turbines = await namedTurbines(listed, format);
    return { turbines, total: turbines.length };
  }
  const { turbines: hits, total } = await searchTurbines({ text }, 1);
  const first = hits.slice(0, SUGGESTED).map(({ gsrn }) => gsrn);
  return { turbines: await namedTurbines(first, format), total };
}
