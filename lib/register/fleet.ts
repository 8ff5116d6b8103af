import { db } from '@/lib/db/client';
import { cachedByRegister } from './cache';

/** A turbine of unknown site counts as onshore. */
export interface BySite {
  onshore: number;
  offshore: number;
}

export interface Fleet {
  /** Changes whenever the figures may have. */
  version: string;
  /** The last month that any imported file covers, `YYYY-MM`. */
  edition: string | null;
  running: { turbines: number; capacityKw: number; offshoreKw: number };
  /** Running turbines by the edition's year less their year of connection, youngest first. */
  ages: (BySite & { age: number })[];
  /** In service at the end of each year, or at the edition's date in its own year. */
  capacityKw: (BySite & { year: number })[];
  /** Whole years. `coverage` is the share of the capacity in service that has a figure. */
  productionKwh: (BySite & { year: number; coverage: number })[];
}

export interface FleetPlace {
  eastKm: number;
  northKm: number;
  capacityKw: number | null;
  offshore: boolean;
}

/** The national fleet; null until a register is imported. */
export const nationalFleet = cachedByRegister(async (version): Promise<Fleet | null> => {
  const [fleet] = await db().$queryRaw<Omit<Fleet, 'version'>[]>`
    WITH turbines AS (
      SELECT gsrn, coalesce("capacityKw", 0) AS kw, site IS NOT DISTINCT FROM 'offshore' AS at_sea,
        date_part('year', "connectedOn")::int AS first, date_part('year', "decommissionedOn")::int AS last
      FROM "Turbine"
    ), editions AS (
      SELECT DISTINCT jsonb_object_keys(register) AS edition FROM "Turbine"
      UNION SELECT edition FROM "MonthlyProduction"
    ), latest AS (
      SELECT max(left(edition, 7)) AS edition,
        coalesce(max(left(edition, 4))::int, date_part('year', now())::int) AS year
      FROM editions WHERE edition ~ '^[12]\\d{3}-(0[1-9]|1[0-2])'
    ), cohorts AS (
      SELECT first, last, at_sea, sum(kw) AS kw FROM turbines GROUP BY first, last, at_sea
    ), capacity AS (
      SELECT year, coalesce(sum(kw) FILTER (WHERE NOT at_sea), 0) AS onshore,
        coalesce(sum(kw) FILTER (WHERE at_sea), 0) AS offshore
      FROM generate_series((SELECT min(first) FROM cohorts), (SELECT year FROM latest)) year
      LEFT JOIN cohorts ON first <= year AND (last IS NULL OR last > year)
      GROUP BY year
    ), production AS (
      SELECT year, coalesce(sum(kwh) FILTER (WHERE NOT at_sea), 0) AS onshore,
        coalesce(sum(kwh) FILTER (WHERE at_sea), 0) AS offshore,
        coalesce(sum(kw) FILTER (WHERE first <= year AND (last IS NULL OR last > year))
          / nullif((SELECT onshore + offshore FROM capacity WHERE capacity.year = p.year), 0), 0) AS coverage
      FROM "YearlyProduction" p JOIN turbines USING (gsrn)
      GROUP BY year
      -- An unfinished year has figures only for the turbines that were taken down in it.
      HAVING bool_or(last IS NULL OR last > year)
    ), ages AS (
      SELECT greatest(0, year - first) AS age, count(*) FILTER (WHERE NOT at_sea) AS onshore,
        count(*) FILTER (WHERE at_sea) AS offshore
      FROM turbines, latest WHERE last IS NULL AND first IS NOT NULL GROUP BY 1
    )
    SELECT edition,
      (SELECT json_build_object('turbines', count(*), 'capacityKw', coalesce(sum(kw), 0),
        'offshoreKw', coalesce(sum(kw) FILTER (WHERE at_sea), 0)) FROM turbines WHERE last IS NULL) AS running,
      (SELECT coalesce(json_agg(ages ORDER BY age), '[]') FROM ages) AS ages,
      (SELECT coalesce(json_agg(capacity ORDER BY year), '[]') FROM capacity) AS "capacityKw",
      (SELECT coalesce(json_agg(production ORDER BY year), '[]') FROM production) AS "productionKwh"
    FROM latest WHERE EXISTS (SELECT FROM turbines)`;
  return fleet ? { ...fleet, version } : null;
});

/** Where running turbines stand, to the nearest kilometre, with the largest capacity at each place. */
export function fleetPlaces(): Promise<FleetPlace[]> {
  return db().$queryRaw`
    SELECT round("eastingM" / 1000) AS "eastKm", round("northingM" / 1000) AS "northKm",
      max("capacityKw") AS "capacityKw", site IS NOT DISTINCT FROM 'offshore' AS offshore
    FROM "Turbine" WHERE "decommissionedOn" IS NULL AND "eastingM" IS NOT NULL GROUP BY 1, 2, 4`;
}

/** The number of a turbine whose owner has opened its economics to everyone. */
export async function aPublicTurbine(): Promise<string | null> {
  const opening = await db().publicTurbine.findFirst({ where: { closedIn: null }, orderBy: { gsrn: 'asc' } });
  return opening?.gsrn ?? null;
}
