// How a turbine does, with the wind taken out. The wind index is imported (`official/`) or fitted to the register's
// turbines (`own-index`), and `index-in-use` picks between them. `vkp` divides production by it, which gives the
// wind-corrected production (VKP), and `health` judges that against the turbine's own past and its model's `peers`.
import { group } from 'd3-array';
import { readableBy, type Actor } from '@/lib/access/permissions';
import { maySeeProduction, visibleProductionSql } from '@/lib/access/visibility';
import { db } from '@/lib/db/client';
import { regionOf, type Placed } from '@/lib/register/regions';
import type { Turbine } from '@/lib/register/turbine';
import { assessHealth, type Health, type Verdict } from './health';
import { windIndexFor, type WindIndex } from './index-in-use';
import { jointlyMeteredYearsOf } from './joint-meters';
import { modelKey, type Design, type ModelYear } from './peers';
import { modelYearsOf } from './peers-store';
import { correctProduction, type CorrectedProduction, type Readings } from './vkp';

export interface Performance extends CorrectedProduction {
  turbine: Candidate;
  index: WindIndex;
  /** The years of the turbine's model, where it has enough turbines. */
  peers: ModelYear[];
  /** Years with exactly a neighbour's production, as turbines behind one meter have. */
  jointlyMeteredYears: number[];
  health: Health;
}

type Candidate = Design & Placed & Pick<Turbine, 'gsrn' | 'connectedOn' | 'decommissionedOn'>;
type ByTurbine<Rows extends unknown[]> = (Rows[number] & { gsrn: string })[];

/**
 * An owner's own figure goes before the register's, for those who may read the report that holds it. It is a
 * share where all the turbines of a park's year have the same, or the same per kW.
 */
async function readingsOf(actor: Actor | null, gsrns: string[]): Promise<(gsrn: string) => Readings> {
  const ownerIds = readableBy(actor).ownerId?.in;
  const [years, months] = await Promise.all([
    db().$queryRaw<ByTurbine<Readings['years']>>`
      WITH split AS (
        SELECT "sharedIn", year FROM "CostReport" JOIN "Turbine" USING (gsrn)
        WHERE "sharedIn" IN (SELECT "sharedIn" FROM "CostReport" WHERE gsrn = ANY(${gsrns}) AND "productionKwh" > 0)
        GROUP BY "sharedIn", year
        HAVING count("productionKwh") > 1 AND (stddev("productionKwh") < 0.01
          OR stddev("productionKwh" / nullif("capacityKw", 0)) < 0.01)
      )
      SELECT DISTINCT ON (gsrn, year) gsrn, year, kwh, source FROM (
        SELECT gsrn, year, kwh, source::text, false AS own FROM "YearlyProduction" WHERE gsrn = ANY(${gsrns})
        UNION ALL
        SELECT gsrn, year, "productionKwh",
          CASE WHEN ("sharedIn", year) IN (SELECT * FROM split) THEN 'parkShare' ELSE 'own' END, true
        FROM "CostReport" r
        WHERE gsrn = ANY(${gsrns}) AND "productionKwh" IS NOT NULL AND "excludedAt" IS NULL
          AND (${!ownerIds} OR "ownerId" = ANY(${ownerIds ?? []}::uuid[])
            OR EXISTS (SELECT FROM "Opening" WHERE gsrn = r.gsrn AND "ownerId" = r."ownerId"
              AND "closedIn" IS NULL AND r.year <> ALL("withheldYears")))
      ) figures ORDER BY gsrn, year, own DESC`,
    db().$queryRaw<ByTurbine<Readings['months']>>`
      SELECT gsrn, year || '-' || to_char(month, 'FM00') AS month, kwh, edition IS NULL AS "isShare"
      FROM "MonthlyProduction" WHERE gsrn = ANY(${gsrns}) ORDER BY 2`,
  ]);
  const yearsOf = group(years, ({ gsrn }) => gsrn);
  const monthsOf = group(months, ({ gsrn }) => gsrn);
  return (gsrn) => ({ years: yearsOf.get(gsrn) ?? [], months: monthsOf.get(gsrn) ?? [] });
}

/** The number of queries grows with the regions, not with the turbines. */
async function performances(actor: Actor | null, turbines: Candidate[]): Promise<Map<string, Performance>> {
  const gsrns = turbines.map(({ gsrn }) => gsrn);
  const [readings, regions] = await Promise.all([
    readingsOf(actor, gsrns),
    Promise.all(
      [...group(turbines, regionOf)].map(async ([region, members]) => ({
        members,
        index: await windIndexFor(region),
      })),
    ),
  ]);
  // After the index, whose refresh renews these too.
  const [models, jointYears] = await Promise.all([modelYearsOf(turbines), jointlyMeteredYearsOf(gsrns)]);
  const today = new Date().toISOString().slice(0, 10);

  return new Map(
    regions.flatMap(({ members, index }) =>
      members.map((turbine): [string, Performance] => {
        const production = correctProduction(turbine, readings(turbine.gsrn), index);
        const peers = models.get(modelKey(turbine)) ?? [];
        const jointlyMeteredYears = jointYears.get(turbine.gsrn) ?? [];
        const health = assessHealth({ ...turbine, jointlyMeteredYears }, production, peers, today);
        return [
          turbine.gsrn,
          {
            ...production,
            turbine,
            index,
            peers,
            jointlyMeteredYears,
            health,
          },
        ];
      }),
    ),
  );
}

/** Null where the actor may not see the turbine's production. */
export async function turbinePerformance(actor: Actor | null, turbine: Turbine): Promise<Performance | null> {
  if (!(await maySeeProduction(actor, turbine.gsrn))) return null;
  return (await performances(actor, [turbine])).get(turbine.gsrn) ?? null;
}

/** For a list of turbines. Those whose production the actor may not see are absent. */
export async function visiblePerformances(
  actor: Actor | null,
  gsrns: string[],
): Promise<Map<string, Performance>> {
  const turbines = await db().$queryRaw<Candidate[]>`
    SELECT gsrn, make, "capacityKw", "rotorM", site, "connectedOn"::text, "decommissionedOn"::text,
      "indexRegion", "municipalityCode", "eastingM", "northingM"
    FROM "Turbine" WHERE gsrn = ANY(${gsrns}) AND ${await visibleProductionSql(actor)}`;
  return performances(actor, turbines);
}

export async function healthVerdicts(actor: Actor | null, gsrns: string[]): Promise<Map<string, Verdict>> {
  return new Map(
    [...(await visiblePerformances(actor, gsrns))].map(([gsrn, { health }]) => [gsrn, health.verdict]),
  );
}
