import { Prisma } from '@/lib/db/client';
import { LANDMARKS, MUNICIPALITIES, NATIONAL, REGIONS } from '@/lib/register/regions';

const { sql, raw } = Prisma;

/** `regionOf` for the turbine `t`, with `NATIONAL` for null. */
export const regionSql = raw(`coalesce(
  t."indexRegion",
  CASE ${REGIONS.map((region) => `WHEN t."municipalityCode" = ANY('{${MUNICIPALITIES[region].join()}}'::int[]) THEN ${region}`).join(' ')} END,
  (SELECT region FROM (VALUES ${LANDMARKS.map((landmark) => `(${landmark.join()})`).join()}) landmark (region, x, y)
    WHERE t."eastingM" + t."northingM" IS NOT NULL
    ORDER BY (x - t."eastingM") ^ 2 + (y - t."northingM") ^ 2, region LIMIT 1),
  ${NATIONAL})`);

export const sourceInUseSql = sql`(
  SELECT coalesce((SELECT source FROM "WindIndex" WHERE source = 'official' LIMIT 1), 'own'))`;

/**
 * Joins `wind.value` to the turbine `t`: the index in use for its region in `year`, or null.
 * Await `refreshWindIndex()` before running the query.
 */
export function windIndexJoin(year: Prisma.Sql, region = regionSql): Prisma.Sql {
  return sql`LEFT JOIN "WindIndex" wind
    ON wind.source = ${sourceInUseSql} AND wind.region = ${region} AND wind.year = ${year} AND wind.month = 0`;
}
