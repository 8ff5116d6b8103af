import type { Transaction } from '@/lib/db/client';
import { regionSql } from './index-sql';
import type { ReferenceTurbine } from './own-index';

/** Smaller turbines stand in the lee of buildings, and many feed a household before the meter. */
export const MIN_CAPACITY_KW = 150;

interface Row {
  region: number;
  years: [number, number][] | null;
  periods: number[] | null;
  monthlyKwh: number[] | null;
}

/** Onshore turbines with their own readings: no park shares, and no period of connection or decommissioning. */
export async function referenceTurbines(tx: Transaction): Promise<ReferenceTurbine[]> {
  // Compiling this run-once statement would cost more than it saves.
  await tx.$executeRaw`SET LOCAL jit = off`;
  const rows = await tx.$queryRaw<Row[]>`
    WITH reference AS MATERIALIZED (
      SELECT gsrn, ${regionSql} AS region, to_char("connectedOn", 'YYYYMM')::int AS first,
        coalesce(to_char("decommissionedOn", 'YYYYMM')::int, 999912) AS last
      FROM "Turbine" t WHERE site = 'onshore' AND "capacityKw" >= ${MIN_CAPACITY_KW} AND "connectedOn" IS NOT NULL
    )
    SELECT region, years, periods, "monthlyKwh" FROM reference r, LATERAL (
      SELECT json_agg(ARRAY[year, kwh]) AS years FROM "YearlyProduction"
      WHERE gsrn = r.gsrn AND kwh > 0 AND source <> 'parkShare' AND year > first / 100 AND year < last / 100
    ) y, LATERAL (
      SELECT json_agg(year * 100 + month) AS periods, json_agg(kwh) AS "monthlyKwh" FROM "MonthlyProduction"
      WHERE gsrn = r.gsrn AND kwh > 0 AND edition IS NOT NULL AND year * 100 + month BETWEEN first + 1 AND last - 1
    ) m`;
  return rows.map(({ region, years, periods, monthlyKwh }) => ({
    region,
    years: new Map(years),
    periods: periods ?? [],
    monthlyKwh: monthlyKwh ?? [],
  }));
}
