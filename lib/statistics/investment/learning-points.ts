import type { Actor } from '@/lib/access/permissions';
import { slowQuery } from '@/lib/db/slow-query';
import type { Basis } from '../selection';
import { investmentStatistics } from './statistics';

/** For each year with investments: their kr/kW, and the MW that the register has had connected by its end. */
export async function learningPoints(
  actor: Actor,
  basis: Basis,
): Promise<{ year: number; capacity: number; price: number }[]> {
  const years = (await investmentStatistics(actor, basis))?.years ?? [];
  const connected = await slowQuery<{ year: number; mw: number }[]>`
    SELECT year, sum(kw) OVER (ORDER BY year) / 1000 AS mw FROM (
      SELECT date_part('year', "connectedOn")::int AS year, sum("capacityKw") AS kw FROM "Turbine" GROUP BY 1
    ) by_year`;
  return years.flatMap(({ year, krPerKw }) => {
    const mw = connected.find((each) => each.year === year)?.mw;
    return year && mw && krPerKw && krPerKw.value >= 1
      ? { year, capacity: Math.round(mw * 1000) / 1000, price: Math.round(krPerKw.value) }
      : [];
  });
}
