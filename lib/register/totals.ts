import { db } from '@/lib/db/client';

export interface RegisterTotals {
  turbines: number;
  capacityKw: number;
  /** Only years that the register covers to their end. */
  productionKwhByYear: Record<string, number>;
  productionKwhByMonth: Record<string, number>;
}

/**
 * The agency's own figures. A year's total takes each turbine's yearly figure, or else the months it has.
 * A year with only some of its months is left out, unless a turbine that ran through it has a yearly figure.
 */
export async function registerTotals(): Promise<RegisterTotals> {
  const [totals] = await db().$queryRaw<[RegisterTotals]>`
    WITH months AS (
      SELECT year, month, sum(kwh::numeric) AS kwh FROM "MonthlyProduction" GROUP BY year, month
    ), published AS NOT MATERIALIZED (
      SELECT gsrn, year, kwh FROM "YearlyProduction" WHERE edition IS NOT NULL
    ), partial_years AS (
      SELECT year FROM months GROUP BY year
      HAVING count(*) < 12 AND NOT EXISTS (
        SELECT FROM published JOIN "Turbine" t USING (gsrn)
        WHERE published.year = months.year
          AND (t."decommissionedOn" IS NULL OR date_part('year', t."decommissionedOn") > published.year)
      )
    ), years AS (
      SELECT year, sum(kwh::numeric) AS kwh FROM (
        SELECT year, kwh FROM published
        UNION ALL
        SELECT year, kwh FROM "MonthlyProduction" m
        WHERE NOT EXISTS (SELECT FROM published WHERE published.gsrn = m.gsrn AND published.year = m.year)
      ) figures
      WHERE year NOT IN (SELECT year FROM partial_years)
      GROUP BY year
    )
    SELECT
      count(*)::int AS turbines,
      coalesce(sum(jsonb_path_query_first(register, '$.*.capacityKw')::numeric), 0)::float8 AS "capacityKw",
      (SELECT coalesce(json_object_agg(year, kwh ORDER BY year), '{}') FROM years) AS "productionKwhByYear",
      (
        SELECT coalesce(json_object_agg(year || '-' || to_char(month, 'FM00'), kwh ORDER BY year, month), '{}') FROM months
      ) AS "productionKwhByMonth"
    FROM "Turbine"`;
  return totals;
}
