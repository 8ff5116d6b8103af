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
