// An owner's turbines against the published release, never against other owners' reports. This file reads both, and the
// rest is pure: `peer-level` finds what such a turbine costs, `compare` sets a year against that, `budget` looks ahead,
// and `portfolio` does the comparison for all of an owner's turbines.
import { authorize, readableBy, readingAs, type Actor } from '@/lib/access/permissions';
import { CATEGORIES } from '@/lib/costs/report';
import { db, Prisma } from '@/lib/db/client';
import { priceIndex } from '@/lib/market/price-index';
import { publishedRelease } from '@/lib/releases/published';
import { isGsrn } from '@/lib/units/gsrn';
import { dueYear } from '@/lib/units/years';
import type { OwnTurbine, Benchmarks } from './own-turbine';

const CATEGORY_KR = Prisma.raw(
  CATEGORIES.map((category) => `'${category}', coalesce(r."${category}Ore", 0) / 100::float8`).join(', '),
);

export async function loadBenchmarks(): Promise<Benchmarks> {
  const [release, index] = await Promise.all([publishedRelease(), priceIndex()]);
  return { release, index };
}

interface Scope {
  /** By default, every owner whose costs the actor may read. */
  ownerIds?: string[];
  fromYear?: number;
}

/** Those of the turbines that the actor's owners have held, each with those owners' reports that are not excluded. */
export async function ownTurbines(
  actor: Actor,
  gsrns: string[],
  { ownerIds, fromYear = 0 }: Scope = {},
): Promise<OwnTurbine[]> {
  authorize(actor, 'readCosts');
  const isOwn = Prisma.join(
    [readableBy(actor).ownerId?.in, ownerIds].map((ids) =>
      ids ? Prisma.sql`"ownerId" = ANY(${ids}::uuid[])` : Prisma.sql`true`,
    ),
    ' AND ',
  );
  return db().$queryRaw<OwnTurbine[]>`
    SELECT t.gsrn, t.make, t.municipality, t.site::text, t."capacityKw", life.*, (
      SELECT coalesce(json_agg(json_build_object(
        'year', r.year,
        'isPart', r.year > ${dueYear()}::int
          OR (r.year <= life."connectedYear" OR r.year >= life."decommissionedYear") IS TRUE,
        'totalKr', r."totalOre" / 100::float8,
        'categoryKr', CASE WHEN r.itemised THEN json_build_object(${CATEGORY_KR}) END,
        'productionKwh', coalesce(r."productionKwh", p.kwh)
      ) ORDER BY r.year), '[]')
      FROM "CostReport" r LEFT JOIN "YearlyProduction" p USING (gsrn, year)
      WHERE r.gsrn = t.gsrn AND r.year >= ${fromYear}::int AND r."excludedAt" IS NULL AND ${isOwn}
    ) AS years
    FROM "Turbine" t, LATERAL (
      SELECT date_part('year', t."connectedOn")::int AS "connectedYear",
        date_part('year', t."decommissionedOn")::int AS "decommissionedYear"
    ) life
    WHERE t.gsrn = ANY(${gsrns}) AND EXISTS (SELECT FROM "Ownership" s WHERE s.gsrn = t.gsrn AND ${isOwn})
    ORDER BY t.gsrn`;
}

/** The actor, reading as the owner who has reported that year. */
export async function asHolder(actor: Actor, gsrn: string, year: number): Promise<Actor> {
  const report = await db().costReport.findUnique({ where: { gsrn_year: { gsrn, year } } });
  return report ? readingAs(actor, report.ownerId) : actor;
}

/** Null for a turbine that is not the actor's to read. */
export async function turbineWithBenchmarks(
  actor: Actor,
  gsrn: string,
): Promise<{ turbine: OwnTurbine; benchmarks: Benchmarks } | null> {
  if (!isGsrn(gsrn)) return null;
  const [[turbine], benchmarks] = await Promise.all([ownTurbines(actor, [gsrn]), loadBenchmarks()]);
  return turbine ? { turbine, benchmarks } : null;
}
