import { db, type Transaction } from '@/lib/db/client';

/**
 * Turbines behind one meter get equal parts of its reading. Whole numbers can also be equal by chance,
 * so those count only between turbines of one size.
 */
export async function replaceJointMeters(tx: Transaction): Promise<void> {
  await tx.jointMeter.deleteMany();
  await tx.$executeRaw`
    WITH figures AS (
      SELECT gsrn, year, kwh, count(*) OVER (PARTITION BY kwh, year) AS equals
      FROM "YearlyProduction" WHERE kwh > 0 AND source <> 'parkShare'
    ), twins AS (
      SELECT year, unnest(array_agg(gsrn)) AS gsrn FROM figures JOIN "Turbine" t USING (gsrn)
      WHERE equals > 1
      GROUP BY kwh, year, t."municipalityCode", CASE WHEN kwh = round(kwh) THEN t."capacityKw" END
      HAVING count(*) > 1
    )
    INSERT INTO "JointMeter" (gsrn, years) SELECT gsrn, array_agg(year::int ORDER BY year) FROM twins GROUP BY gsrn`;
}

/** By turbine, for those that have any. Up to date once the wind index is. */
export async function jointlyMeteredYearsOf(gsrns: string[]): Promise<Map<string, number[]>> {
  const rows = await db().jointMeter.findMany({ where: { gsrn: { in: gsrns } } });
  return new Map(rows.map(({ gsrn, years }) => [gsrn, years]));
}

export interface Meter {
  year: number;
  gsrns: string[];
}

/**
 * The meters that the turbines have been behind, year by year. Where a meter's turbines were of one size, those
 * since taken down are left out: they changed nothing in the others' shares.
 */
export function metersOf(gsrns: string[]): Promise<Meter[]> {
  return db().$queryRaw`
    WITH asked AS (SELECT coalesce("municipalityCode", 0) AS place, "parkId" FROM "Turbine" WHERE gsrn = ANY(${gsrns})),
    behind AS (
      SELECT gsrn, "capacityKw", "decommissionedOn", year, concat("municipalityCode", ' ', kwh) AS meter
      FROM "JointMeter" j JOIN "Turbine" t USING (gsrn) JOIN "YearlyProduction" USING (gsrn)
      WHERE year = ANY(j.years) AND coalesce("municipalityCode", 0) IN (SELECT place FROM asked)
      UNION ALL
      SELECT gsrn, "capacityKw", "decommissionedOn", year, "parkId" FROM "Turbine" t JOIN "YearlyProduction" USING (gsrn)
      WHERE source = 'parkShare' AND "parkId" IN (SELECT "parkId" FROM asked)
    )
    SELECT year, CASE WHEN min("capacityKw") = max("capacityKw")
      THEN coalesce(array_agg(gsrn) FILTER (WHERE "decommissionedOn" IS NULL), '{}') ELSE array_agg(gsrn) END AS gsrns
    FROM behind GROUP BY year, meter HAVING bool_or(gsrn = ANY(${gsrns}))`;
}
