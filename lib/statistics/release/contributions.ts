import { CATEGORIES } from '@/lib/costs/report';
import { Prisma, type Transaction } from '@/lib/db/client';
import { groupBy } from '@/lib/group-by';
import { sizeClassSql } from '@/lib/register/size-class-sql';
import { turbineYearsSql } from '../turbine-years';
import type { Contribution } from './edition';
import { AGE_BANDS, cellKey, type Cell } from './grid';

/**
 * Editions are kept in this year's prices and repriced by one common factor. Repricing each report anew
 * would weigh its years differently in each release, and so let a reader solve for a single year.
 */
export const BASE_YEAR = 2015;

export type CellContribution = Contribution & { isOpened: boolean };

/** Today's reports by `cellKey`. A turbine keeps the classes that it had when it was first released. */
export async function contributionsByCell(tx: Transaction): Promise<Map<string, CellContribution[]>> {
  const categoryKr = (unit: string): Prisma.Sql => {
    const sums = CATEGORIES.map((category) => `'${category}', sum("${category}Kr" / ${unit})`);
    return Prisma.raw(`CASE WHEN itemised THEN json_build_object(${sums.join(', ')}) END`);
  };
  const rows = await tx.$queryRaw<(Cell & CellContribution)[]>`
    WITH placed AS (
      SELECT y.*, coalesce(pin.site, t.site)::text AS "cellSite", coalesce(pin.size, y.size) AS "cellSize",
        coalesce(y.year - pin."connectedYear", y.age) AS "cellAge", opening.gsrn IS NOT NULL AS opened
      FROM ${turbineYearsSql({ pricesOf: BASE_YEAR })} y
      JOIN "Turbine" t ON t.gsrn = y.gsrn
      LEFT JOIN "ReleasedTurbine" pin ON pin.gsrn = y.gsrn
      LEFT JOIN "Opening" opening ON opening.gsrn = y.gsrn AND opening."ownerId" = y."ownerId"
    )
    SELECT "cellSite" AS site, "cellSize" AS size,
      (${[...AGE_BANDS]}::text[])[least("cellAge" / 5 + 1, ${AGE_BANDS.length}::int)] AS "ageBand",
      "ownerId", array_agg(DISTINCT gsrn) AS gsrns, count(*)::int AS "turbineYears", bool_or(opened) AS "isOpened",
      sum("capacityKw") AS "capacityKw", sum("totalKr") AS "totalKr", sum("productionKwh") AS "productionKwh",
      ${categoryKr('1')} AS "categoryKr",
      json_build_object('totalKr', sum("totalKr" / "priceFactor"), 'categoryKr', ${categoryKr('"priceFactor"')}) AS reported
    FROM placed
    WHERE "cellSite" IS NOT NULL AND "cellAge" >= 0 AND "capacityKw" > 0
    GROUP BY 1, 2, 3, "ownerId", itemised, placed."productionKwh" IS NULL
    ORDER BY itemised DESC, placed."productionKwh" IS NULL, "ownerId"`;
  return groupBy(rows, cellKey);
}

/** Were a corrected turbine to change cell, what one cell lost and the other gained could cancel to a single report. */
export async function pinTurbines(tx: Transaction, gsrns: string[]): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "ReleasedTurbine" (gsrn, site, size, "connectedYear")
    SELECT gsrn, site, ${sizeClassSql}, date_part('year', "connectedOn") FROM "Turbine" t
    WHERE gsrn = ANY(${gsrns}) AND num_nulls(site, "capacityKw", "connectedOn") = 0
    ON CONFLICT DO NOTHING`;
}
