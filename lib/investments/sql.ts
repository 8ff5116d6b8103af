import { Prisma } from '@/lib/db/client';
import { INVESTMENT_FIELDS, isAmount, PREPAID, PRICE_FIELDS } from './investment';

const sumSql = (fields: readonly string[]): string =>
  fields.map((field) => `coalesce(i."${field}", 0)`).join(' + ');

/** The net sum of the investment `i`. */
export const NET_ORE_SQL = `(${sumSql(PRICE_FIELDS)} - coalesce(i."grantOre", 0))`;

/** Each investment `i` whose owner holds or has held the turbine, first in the year `held.since`. */
export const HELD_INVESTMENTS = Prisma.sql`"Investment" i JOIN (
  SELECT gsrn, "ownerId", min("fromYear") AS since FROM "Ownership" GROUP BY gsrn, "ownerId"
) held USING (gsrn, "ownerId")`;

/**
 * A subquery with one row for each turbine: its earliest holder's investment. It checks no access.
 * Columns: gsrn, ownerId, year (of connection), capacityKw, rotorM, site, itemised, netOre, prepaidOre, and each amount.
 */
export const TURBINE_INVESTMENTS = Prisma.sql`(
  SELECT DISTINCT ON (i.gsrn) i.gsrn, i."ownerId", extract(year FROM t."connectedOn")::int AS year,
    t."capacityKw", t."rotorM", t.site, i."turnkeyOre" IS NULL AS itemised,
    ${Prisma.raw(NET_ORE_SQL)} AS "netOre",
    ${Prisma.raw(sumSql(PREPAID.map(({ amount }) => amount)))} AS "prepaidOre",
    ${Prisma.raw(
      INVESTMENT_FIELDS.filter(isAmount)
        .map((field) => `i."${field}"`)
        .join(', '),
    )}
  FROM ${HELD_INVESTMENTS} JOIN "Turbine" t USING (gsrn)
  ORDER BY i.gsrn, held.since)`;
