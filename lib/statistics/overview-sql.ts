import { CATEGORIES } from '@/lib/costs/report';
import { Prisma } from '@/lib/db/client';
import { KR_PER_KW_SQL, ORE_PER_KWH_SQL, COST_RATIOS_SQL, DIMENSIONS } from './cost-statistics';
import type { AgeWindow, Basis } from './selection';
import { turbineYearsSql } from './turbine-years';

const { sql, raw } = Prisma;

/** `lifetime` says whether the age lies in the window. */
const GROUPINGS = [...DIMENSIONS, 'lifetime'] as const;
export type Grouping = (typeof GROUPINGS)[number] | 'whole';

const COLUMNS = GROUPINGS.map((name) => `"${name}"`);
const DIMENSION_COLUMNS = raw(DIMENSIONS.map((name) => `"${name}"`).join(', '));
const AMOUNTS = ['total', ...CATEGORIES].map((name) => `"${name}Kr"`);
const SETS = raw(`GROUPING SETS ((), ${COLUMNS.join(', ')})`);

/** Names a row of the grouping sets: its grouping, and its value there, which is empty where unknown. */
const GROUP = raw(`
  CASE ${GROUPINGS.map((name) => `WHEN GROUPING("${name}") = 0 THEN '${name}'`).join(' ')} ELSE 'whole' END AS by,
  coalesce(${COLUMNS.map((column) => `${column}::text`).join(', ')}, '') AS value`);

/** Sorting each group's ratios alone is quicker than sorting whole rows once for each grouping. */
const quartiles = (ratios: string): Prisma.Sql =>
  raw(
    `(SELECT percentile_cont(ARRAY[0.25, 0.5, 0.75]) WITHIN GROUP (ORDER BY one) FROM unnest(ratios."${ratios}" || parks."${ratios}") one)`,
  );

/**
 * Every aggregate of the overview, from one scan of the reports. It checks no access.
 * The many sums by category are taken once over small cells, and only the cells are regrouped.
 */
export function overviewSql(basis: Basis, { from, to }: AgeWindow): Prisma.Sql {
  const summed = [...AMOUNTS, '"productionKwh"', '"capacityKw"'];
  return sql`
    WITH counted AS MATERIALIZED (
      SELECT gsrn, "ownerId", itemised, age, size COLLATE "C" AS size, "ownerType", year,
        "sharedIn", year AS "sharedYear", age BETWEEN ${from}::int AND ${to}::int AS lifetime, ${raw(summed.join(', '))}
      FROM ${turbineYearsSql(basis)} AS reports
    ), cells AS (
      SELECT ${DIMENSION_COLUMNS}, bool_and(lifetime) AS lifetime, bool_and(itemised) AS itemised, count(*) AS years,
        ${raw(summed.map((column) => `sum(${column}) AS ${column}`).join(', '))}
      -- For each boolean key the planner would expect twice the cells, and end up sorting on disk.
      FROM counted GROUP BY ${DIMENSION_COLUMNS}, 2 * itemised::int + num_nulls("productionKwh")
    ), levels AS (
      SELECT ${GROUP}, ${COST_RATIOS_SQL}, sum(years)::int AS "turbineYears",
        coalesce(sum(years) FILTER (WHERE itemised), 0)::int AS "itemisedYears",
        coalesce(sum(years) FILTER (WHERE "productionKwh" IS NOT NULL), 0)::int AS "yearsWithProduction"
      FROM cells GROUP BY ${SETS}
    ), ratios AS (
      SELECT ${GROUP}, array_agg(100 * "totalKr" / nullif("productionKwh", 0)) AS "perKwh",
        array_agg("totalKr" / nullif("capacityKw", 0)) AS "perKw"
      FROM counted WHERE "sharedIn" IS NULL GROUP BY ${SETS}
    ), parks AS (
      -- The shares of a park's year are one observation.
      SELECT by, value, array_agg("perKwh") AS "perKwh", array_agg("perKw") AS "perKw" FROM (
        SELECT ${GROUP}, ${ORE_PER_KWH_SQL} AS "perKwh", ${KR_PER_KW_SQL} AS "perKw"
        FROM counted WHERE "sharedIn" IS NOT NULL GROUP BY "sharedIn", "sharedYear", ${SETS}
      ) AS years GROUP BY by, value
    ), spreads AS MATERIALIZED (
      SELECT by, value, json_build_object('orePerKwh', ${quartiles('perKwh')}, 'krPerKw', ${quartiles('perKw')}) AS quartiles
      FROM ratios FULL JOIN parks USING (by, value)
    ), fleets AS (
      SELECT ${GROUP}, count(DISTINCT gsrn)::int AS turbines
      FROM (
        SELECT gsrn, size, "ownerType", lifetime, min(age) AS age, min(year) AS year
        FROM counted GROUP BY gsrn, size, "ownerType", lifetime
      ) AS turbines GROUP BY ${SETS}
    ), shares AS (
      SELECT ${GROUP}, "ownerId", ARRAY[
        100 * sum("totalKr") FILTER (WHERE "productionKwh" IS NOT NULL), sum("productionKwh"),
        sum("totalKr") FILTER (WHERE "capacityKw" IS NOT NULL), sum("capacityKw")] AS sums
      FROM counted GROUP BY "ownerId", ${SETS}
    ), owners AS (
      SELECT by, value, count(*)::int AS owners, json_agg(sums) AS "ownerSums",
        json_agg("ownerId") FILTER (WHERE by = 'whole') AS "ownerIds"
      FROM shares GROUP BY by, value
    )
    SELECT levels.*, owners, "ownerSums", "ownerIds", quartiles,
      -- A turbine has one report at a known age or in a year, which spares counting those.
      CASE WHEN by IN ('age', 'year') AND value <> '' THEN "turbineYears" ELSE turbines END AS turbines
    FROM levels JOIN spreads USING (by, value) JOIN owners USING (by, value) LEFT JOIN fleets USING (by, value)`;
}
