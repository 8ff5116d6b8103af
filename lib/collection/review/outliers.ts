import { SLIP_LIMITS } from '@/lib/costs/plausibility';
import { slowQuery } from '@/lib/db/slow-query';
import { sizeClassSql } from '@/lib/register/size-class-sql';
import { pricing } from '@/lib/statistics/turbine-years';
import { dueYear } from '@/lib/units/years';
import type { ReviewKey } from './reviews';

/** For staff only: it is derived from other owners' costs. The amounts are in the prices of the due year. */
export interface Outlier {
  /** `running` is everything but repairs. */
  measure: 'running' | 'total';
  krPerKw: number;
  medianKrPerKw: number;
  peerReports: number;
  peerOwners: number;
}

const LEAST_REPORTS = 20;
const LEAST_OWNERS = 5;
/** However alike the peers are, a report is no outlier within this factor of their median. */
const LEAST_FACTOR = 4;
/** Room in a total for a gearbox or a set of blades. */
const MAJOR_REPAIR_KR_PER_KW = 1500;
/** Under warranty a turbine may cost next to nothing. */
const WARRANTY_YEARS = 2;

/**
 * Full years that lie far from their peers: the counting reports of the same site, size class and age band.
 * The fences are Tukey's outer ones on a log scale, three interquartile ranges beyond the quartiles.
 */
export function outliers(): Promise<(ReviewKey & Outlier)[]> {
  const { priceJoin, krPerOre } = pricing(dueYear());
  return slowQuery`
    WITH turbine AS MATERIALIZED (
      SELECT gsrn, "capacityKw", dense_rank() OVER (ORDER BY t.site, ${sizeClassSql})::int AS class,
        date_part('year', "connectedOn")::int AS "firstYear", date_part('year', "decommissionedOn")::int AS "lastYear"
      FROM "Turbine" t WHERE "capacityKw" > 0
    ), report AS MATERIALIZED (
      SELECT r.gsrn, r.year::int, r."ownerId", r."excludedAt" IS NULL AS counts, r."sharedIn", t."capacityKw",
        r.year - t."firstYear" AS age, t.class * 10 + least((r.year - t."firstYear") / 5, 5) AS cell,
        r."totalOre" * ${krPerOre} / t."capacityKw" AS total,
        CASE WHEN r.itemised THEN (r."totalOre" - coalesce(r."repairOre", 0)) * ${krPerOre} / t."capacityKw" END AS running
      FROM "CostReport" r JOIN turbine t USING (gsrn) ${priceJoin}
      WHERE r.year > t."firstYear" AND (t."lastYear" IS NULL OR r.year < t."lastYear")
    ), owners AS (
      SELECT cell, count(*)::int AS total, count(*) FILTER (WHERE itemises)::int AS running
      FROM (SELECT cell, bool_or(running IS NOT NULL) AS itemises FROM report WHERE counts GROUP BY cell, "ownerId") o
      GROUP BY cell
    ), spread AS (
      SELECT cell, count(total)::int AS totals, count(running)::int AS runnings,
        percentile_cont('{0.25, 0.5, 0.75}'::float8[]) WITHIN GROUP (ORDER BY total) AS total,
        percentile_cont('{0.25, 0.5, 0.75}'::float8[]) WITHIN GROUP (ORDER BY running) AS running
      FROM (
        SELECT cell, total, running FROM report WHERE counts AND "sharedIn" IS NULL
        UNION ALL
        -- The shares of a park's year are one observation.
        SELECT cell, avg(total), avg(running) FROM report WHERE counts AND "sharedIn" IS NOT NULL
        GROUP BY cell, "sharedIn", year
      ) observations GROUP BY cell
    ), fence AS MATERIALIZED (
      SELECT cell, measure, m.reports, m.owners, q[2] AS median,
        least(q[1] * (q[1] / q[3]) ^ 3, q[2] / ${LEAST_FACTOR}::float8) AS low,
        greatest(q[3] * (q[3] / q[1]) ^ 3, q[2] * ${LEAST_FACTOR}::float8) AS high
      FROM spread s JOIN owners o USING (cell), LATERAL (
        VALUES ('total', s.total, s.totals, o.total), ('running', s.running, s.runnings, o.running)
      ) m (measure, q, reports, owners)
      WHERE m.reports >= ${LEAST_REPORTS}::int AND m.owners >= ${LEAST_OWNERS}::int AND q[1] > 0
    )
    SELECT gsrn, year, "ownerId", measure, running AS "krPerKw",
      median AS "medianKrPerKw", reports AS "peerReports", f.owners AS "peerOwners"
    FROM report r JOIN fence f USING (cell)
    WHERE measure = 'running' AND (running > high OR running >= 0 AND running < low AND age > ${WARRANTY_YEARS}::int)
    UNION ALL
    SELECT gsrn, year, "ownerId", measure, total, median, reports, f.owners
    FROM report r JOIN fence f USING (cell)
    WHERE measure = 'total' AND (
      total > high + ${MAJOR_REPAIR_KR_PER_KW}::float8 * greatest(1, ${SLIP_LIMITS.smallestPricedKw}::float8 / "capacityKw")
      OR running IS NULL AND total >= 0 AND total < low AND age > ${WARRANTY_YEARS}::int)`;
}
