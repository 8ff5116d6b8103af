import { sort, group } from 'd3-array';
import { CATEGORIES } from '@/lib/costs/report';
import { Prisma, type Transaction } from '@/lib/db/client';
import { SCAN_SETTINGS } from '@/lib/db/slow-query';
import { sizeClassSql } from '@/lib/register/size-class-sql';
import { turbineYearsSql } from '@/lib/statistics/turbine-years';
import { dueYear } from '@/lib/units/years';
import type { Contribution } from './edition';
import { AGE_BANDS, cellKey, type Cell } from './grid';

/**
 * Editions are kept in this year's prices and repriced by one common factor. Repricing each report anew
 * would weigh its years differently in each release, and so let a reader solve for a single year.
 */
export const BASE_YEAR = 2015;

export type CellContribution = Contribution & { isOpened: boolean };

const AMOUNTS = ['total', ...CATEGORIES];

/** Sums each amount in fixed prices, and as it was reported. */
const SUMS = Prisma.raw(
  AMOUNTS.map(
    (name) =>
      `sum("${name}Kr") AS "${name}Kr", round(100 * sum("${name}Kr" / "priceFactor")) / 100 AS "${name}Reported"`,
  ).join(', '),
);

function categoryKr(amountOf: (category: string) => string): Prisma.Sql {
  const pairs = CATEGORIES.map((category) => `'${category}', ${amountOf(category)}`);
  return Prisma.raw(`CASE WHEN itemised THEN json_build_object(${pairs.join(', ')}) END`);
}

/**
 * The reports of the years that have ended, by `cellKey`.
 * A turbine keeps the classes that it had when it was first released.
 */
export async function contributionsByCell(tx: Transaction): Promise<Map<string, CellContribution[]>> {
  await tx.$executeRawUnsafe(SCAN_SETTINGS);
  const rows = await tx.$queryRaw<(Cell & CellContribution)[]>`
    WITH placed AS (
      SELECT y.*, coalesce(pin.site, t.site)::text AS "cellSite", coalesce(pin.size, y.size) AS "cellSize",
        coalesce(y.year - pin."connectedYear", y.age) AS "cellAge", opening.gsrn IS NOT NULL AS opened
      FROM ${turbineYearsSql({ pricesOf: BASE_YEAR, selection: { yearTo: dueYear() } })} y
      JOIN "Turbine" t ON t.gsrn = y.gsrn
      LEFT JOIN "ReleasedTurbine" pin ON pin.gsrn = y.gsrn
      LEFT JOIN "Opening" opening ON opening.gsrn = y.gsrn AND opening."ownerId" = y."ownerId"
        AND y.year <> ALL(opening."withheldYears") AND y.year <= coalesce(opening."closedIn", y.year)
    ), turbines AS (
      SELECT "cellSite" AS site, "cellSize" AS size,
        (${[...AGE_BANDS]}::text[])[least("cellAge" / 5 + 1, ${AGE_BANDS.length}::int)] AS "ageBand",
        "ownerId", gsrn, itemised, count(*) AS years, bool_or(opened) AS opened,
        sum("capacityKw") AS kw, sum("productionKwh") AS kwh, ${SUMS}
      FROM placed
      WHERE "cellSite" IS NOT NULL AND "cellAge" >= 0 AND "capacityKw" > 0
      -- The owner first, which settles most of the sort's comparisons.
      GROUP BY "ownerId", 1, 2, 3, gsrn, itemised, "productionKwh" IS NULL
    )
    SELECT site, size, "ageBand", "ownerId", sum(years)::int AS "turbineYears", bool_or(opened) AS "isOpened",
      sum(kw) AS "capacityKw", sum("totalKr") AS "totalKr", sum(kwh) AS "productionKwh",
      ${categoryKr((name) => `sum("${name}Kr")`)} AS "categoryKr",
      json_agg(json_build_object(
        'gsrn', gsrn, 'totalKr', "totalReported", 'categoryKr', ${categoryKr((name) => `"${name}Reported"`)})) AS reported
    FROM turbines
    GROUP BY "ownerId", site, size, "ageBand", itemised, kwh IS NULL
    ORDER BY "ownerId"`;
  // The kinds in a fixed order, the fullest first, so that a tie between them is always settled alike.
  const byKind = sort(
    rows,
    ({ categoryKr, productionKwh }) => 2 * Number(!categoryKr) + Number(productionKwh === null),
  );
  return group(byKind, cellKey);
}

/** Were a corrected turbine to change cell, what one cell lost and the other gained could cancel to a single report. */
export async function pinTurbines(tx: Transaction, gsrns: string[]): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "ReleasedTurbine" (gsrn, site, size, "connectedYear")
    SELECT gsrn, site, ${sizeClassSql}, date_part('year', "connectedOn") FROM "Turbine" t
    WHERE gsrn = ANY(${gsrns}) AND num_nulls(site, "capacityKw", "connectedOn") = 0
    ON CONFLICT DO NOTHING`;
}
