import { Prisma } from '@/lib/db/client';
import { sizeClassSql } from '@/lib/register/size-class-sql';
import { AGE_BANDS } from '@/lib/releases/grid';

const { sql } = Prisma;

const CONNECTED = sql`date_part('year', t."connectedOn")::int`;
const DECOMMISSIONED = sql`date_part('year', t."decommissionedOn")::int`;

/** The `cellKey` that the year's report would count in. Null for a part year, which no release counts. */
function cellSql(year: Prisma.Sql): Prisma.Sql {
  const age = sql`(${year} - coalesce(pin."connectedYear", ${CONNECTED}))`;
  return sql`CASE WHEN ${year} > ${CONNECTED} AND ${year} IS DISTINCT FROM ${DECOMMISSIONED} THEN
    coalesce(pin.site, t.site)::text || '/' || coalesce(pin.size, ${sizeClassSql}) || '/' ||
    (${[...AGE_BANDS]}::text[])[least(${age} / 5 + 1, ${AGE_BANDS.length}::int)] END`;
}

/**
 * A subquery with a row for each turbine in service in the year: its holder then, and its two statuses.
 * A turbine is missing when the year is not in, it has not declined, and there is someone to ask.
 * It checks no access.
 */
export function standingSql(campaignYear: number): Prisma.Sql {
  const year = sql`${campaignYear}::int`;
  return sql`(
    SELECT *, data <> 'in' AND asked <> 'declined' AND ("ownerId" IS NOT NULL OR asked <> 'notAsked') AS "isMissing"
    FROM (
      SELECT t.gsrn, t.make, t."capacityKw", t.municipality, s."ownerId", o.name AS "ownerName",
        ${cellSql(year)} AS cell, a.status IS NOT NULL AS "isChosen",
        coalesce(a.status::text, CASE WHEN engaged."ownerId" IS NULL THEN 'notAsked' ELSE 'active' END) AS asked,
        CASE WHEN reported.latest = ${year} THEN 'in' WHEN reported.latest < ${year} THEN 'earlier' ELSE 'none' END AS data
      FROM "Turbine" t
      LEFT JOIN "Ownership" s ON s.gsrn = t.gsrn AND ${year} BETWEEN s."fromYear" AND coalesce(s."toYear", ${year})
      LEFT JOIN "Owner" o ON o.id = s."ownerId"
      LEFT JOIN "Asking" a ON a.gsrn = t.gsrn AND a."ownerId" IS NOT DISTINCT FROM s."ownerId"
      LEFT JOIN "ReleasedTurbine" pin ON pin.gsrn = t.gsrn
      LEFT JOIN (SELECT gsrn, max(year) AS latest FROM "CostReport" WHERE year <= ${year} GROUP BY gsrn) reported
        ON reported.gsrn = t.gsrn
      LEFT JOIN (
        SELECT "ownerId" FROM "Membership" JOIN "User" u ON u.id = "userId" AND u.active
        UNION SELECT DISTINCT "ownerId" FROM "CostReport"
      ) engaged ON engaged."ownerId" = s."ownerId"
      WHERE ${year} BETWEEN coalesce(${CONNECTED}, ${year}) AND coalesce(${DECOMMISSIONED}, ${year})
    ) statuses
  )`;
}
