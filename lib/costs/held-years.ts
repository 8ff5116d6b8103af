import { authorize, readableBy, type Actor } from '@/lib/access/permissions';
import { db, Prisma, type Transaction } from '@/lib/db/client';
import type { CostRevision } from '@/lib/db/generated/client';
import type { Gsrn, OwnerId } from '@/lib/units/gsrn';
import { dueYear } from '@/lib/units/years';
import type { ReportKey, ReportValues, Share } from './report';
import { valuesOf } from './revisions';

/** A year in which an owner held a turbine in service, or has given figures for it. */
export interface HeldYear extends ReportKey {
  ownerId: OwnerId;
  /** The park that it was in that year, which need not be today's. */
  parkId: string | null;
  capacityKw: number | null;
  /** The year of connection or decommissioning. */
  partYear: boolean;
  /** The base for the next change. */
  version: number;
  values: ReportValues | null;
  open: boolean;
  share: Share | null;
  registerKwh: number | null;
}

export interface HeldScope {
  ownerIds: OwnerId[];
  gsrns?: Gsrn[];
  parkId?: string;
  /** Also the years in which the park's turbines were in no park. */
  withOutside?: boolean;
  fromYear?: number;
  toYear?: number;
}

type Row = Omit<HeldYear, 'values'> & Pick<CostRevision, 'values' | 'incomeOre'>;

/** The query for `heldYears`, to select from. Its income is for `valuesOf` or `seesIncomeOf` to let through. */
export function heldYearsSql(
  actor: Actor,
  { ownerIds, gsrns, parkId, withOutside = false, fromYear = 1970, toYear = dueYear() + 1 }: HeldScope,
): Prisma.Sql {
  authorize(actor, 'readCosts');
  const readable = ownerIds.filter((id) => readableBy(actor).ownerId?.in.includes(id) ?? true);
  const { sql, empty } = Prisma;
  const everInPark = sql`AND (m."parkId" = ${parkId}::uuid
    OR s.gsrn IN (SELECT gsrn FROM "ParkTurbineYear" WHERE "parkId" = ${parkId}::uuid))`;
  const held = sql`
    SELECT s.gsrn, y.year, s."ownerId", t."capacityKw", y.year IN (life.first, life.last) IS TRUE AS "partYear",
      coalesce(fixed."parkId", CASE WHEN NOT EXISTS (
        SELECT FROM "ParkTurbineYear" WHERE "parkId" = m."parkId" AND year = y.year) THEN m."parkId" END) AS "parkId",
      coalesce(last.version, 0) AS version, own."values", own."incomeOre", own.open IS TRUE AS open, own.share,
      -- As a join, the planner would read all production, since it takes any series for 1,000 years.
      (SELECT kwh FROM "YearlyProduction" WHERE gsrn = s.gsrn AND year = y.year) AS "registerKwh"
    FROM "Ownership" s
    JOIN "Turbine" t USING (gsrn)
    LEFT JOIN "OwnedTurbine" m USING (gsrn, "ownerId")
    CROSS JOIN LATERAL (
      SELECT date_part('year', t."connectedOn")::int AS first, date_part('year', t."decommissionedOn")::int AS last
    ) life
    CROSS JOIN generate_series(
      greatest(s."fromYear", ${fromYear}::int,
        least(coalesce(life.first, 0), (SELECT min(year) FROM "CostRevision" WHERE gsrn = s.gsrn))),
      least(s."toYear", ${toYear}::int)) y (year)
    LEFT JOIN LATERAL (
      SELECT * FROM "CostRevision" WHERE gsrn = s.gsrn AND year = y.year ORDER BY version DESC LIMIT 1
    ) last ON true
    LEFT JOIN LATERAL (SELECT last.* WHERE last."ownerId" = s."ownerId") own ON true
    LEFT JOIN "ParkTurbineYear" fixed ON fixed."ownerId" = s."ownerId" AND fixed.gsrn = s.gsrn AND fixed.year = y.year
    WHERE s."ownerId" = ANY(${readable}::uuid[])
      ${gsrns ? sql`AND s.gsrn = ANY(${gsrns})` : empty} ${parkId ? everInPark : empty}
      AND (own."values" IS NOT NULL OR y.year BETWEEN coalesce(life.first, 0) AND coalesce(life.last, 9999))`;
  if (!parkId) return held;
  return sql`SELECT * FROM (${held}) held WHERE coalesce("parkId" = ${parkId}::uuid, ${withOutside}::boolean)`;
}

/** All that an owner's pages add up, by year and then by turbine. Owners whose costs the actor may not read give nothing. */
export async function heldYears(actor: Actor, scope: HeldScope, tx: Transaction = db()): Promise<HeldYear[]> {
  // As one text, which is read several times faster than a large park's rows.
  const [{ json }] = await tx.$queryRaw<[{ json: string }]>`
    SELECT coalesce(json_agg(held ORDER BY year, gsrn), '[]')::text AS json FROM (${heldYearsSql(actor, scope)}) held`;
  return (JSON.parse(json) as Row[]).map(({ incomeOre, ...row }) => ({
    ...row,
    values: valuesOf(actor, { ...row, incomeOre }),
  }));
}
