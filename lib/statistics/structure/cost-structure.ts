import { authorize, type Actor } from '@/lib/access/permissions';
import { CATEGORIES, type Category } from '@/lib/costs/report';
import { db, Prisma } from '@/lib/db/client';
import { slowQuery } from '@/lib/db/slow-query';
import { regionSql, sourceInUseSql, windIndexJoin } from '@/lib/wind/index-sql';
import { refreshWindIndex } from '@/lib/wind/index-store';
import type { IndexSource } from '@/lib/wind/index-value';
import type { Basis } from '../selection';
import { PRIVATE_OR_UTILITY, tally, type Cut, type Level, type Sample } from '../tally';
import { turbineYearsSql } from '../turbine-years';
import { fitCostParts, type CostParts, type Moments } from './cost-parts';

const { sql, raw } = Prisma;

const PER_KWH: Cut['ratio'] = ['100 * "totalKr"', '"productionKwh"'];
const PER_KW: Cut['ratio'] = ['"totalKr"', '"capacityKw"'];

export interface OverTime {
  indexSource: IndexSource;
  /** Øre/kWh by year, with the series `private` and `utility`. */
  owners: Level[];
  /** Øre/kWh by year, both over the turbine-years that have an index. */
  raw: Level[];
  corrected: Level[];
  /** Kr/kW by age, with the site as series. */
  sites: Level[];
  /** Hours a year by age, and as one group. */
  downtime: Level[];
  allDowntime: Level[];
}

/** The levels by calendar year and by age. */
export async function costsOverTime(actor: Actor | null, basis: Basis): Promise<OverTime> {
  authorize(actor, 'analyse');
  await refreshWindIndex();
  const [levels, [index]] = await Promise.all([
    tally(
      // Finding a region can take a search, so it is done once for each turbine.
      sql`WITH regions AS MATERIALIZED (SELECT t.gsrn COLLATE "C" AS gsrn, ${regionSql} AS region FROM "Turbine" t)
        SELECT gsrn, "ownerId", 1 AS years, counted.year, age, site, "ownerType", "totalKr", "productionKwh",
          "capacityKw", "downtimeHours", nullif(wind.value, 0) AS wind
        FROM ${turbineYearsSql(basis)} AS counted JOIN regions USING (gsrn)
        ${windIndexJoin(sql`counted.year`, sql`regions.region`)}`,
      {
        owners: { key: 'year', series: PRIVATE_OR_UTILITY, ratio: PER_KWH },
        raw: { key: 'year', ratio: PER_KWH, where: 'wind IS NOT NULL' },
        corrected: { key: 'year', ratio: ['100 * "totalKr"', '100 * "productionKwh" / wind'] },
        sites: { key: 'age', series: 'site', ratio: PER_KW, where: 'age IS NOT NULL AND site IS NOT NULL' },
        downtime: { key: 'age', ratio: ['"downtimeHours"', '1'], where: 'age IS NOT NULL' },
        allDowntime: { ratio: ['"downtimeHours"', '1'] },
      },
    ),
    db().$queryRaw<{ source: IndexSource }[]>`SELECT ${sourceInUseSql} AS source`,
  ]);
  return { ...levels, indexSource: index?.source ?? 'own' };
}

export const KINDS = ['size', 'capacity', 'make', 'model'] as const;
export type Kind = (typeof KINDS)[number];

export interface ByKind {
  krPerKw: Record<Kind, Level[]>;
  orePerKwh: Record<Kind, Level[]>;
  /** Kr/kW with the keys 1 and 2: all turbines, and those that have reported in both decades. */
  decades: Level[];
  sameTurbines: Level[];
}

/** The levels by kind of turbine and by decade. The reports are summed for each turbine before they are regrouped. */
export async function costsByKind(actor: Actor | null, basis: Basis): Promise<ByKind> {
  authorize(actor, 'analyse');
  const cuts = KINDS.flatMap((kind): [string, Cut][] => [
    [`${kind} kw`, { key: kind, ratio: PER_KW }],
    [`${kind} kwh`, { key: kind, ratio: PER_KWH }],
  ]);
  const levels = await tally<string>(
    sql`SELECT *, min(decade) OVER turbine < max(decade) OVER turbine AS "inBoth"
      FROM (
        SELECT gsrn, "ownerId", size, "capacityKw" AS capacity, make,
          CASE WHEN model IS NOT NULL THEN concat_ws(' ', make, model) END AS model,
          CASE WHEN age BETWEEN 0 AND 10 THEN 1 WHEN age BETWEEN 11 AND 20 THEN 2 END AS decade,
          count(*) AS years, sum("totalKr") AS "totalKr", sum("capacityKw") AS "capacityKw",
          sum("productionKwh") AS "productionKwh"
        FROM ${turbineYearsSql(basis)} AS counted GROUP BY 1, 2, 3, 4, 5, 6, 7, counted."productionKwh" IS NULL
      ) AS held
      WINDOW turbine AS (PARTITION BY held.gsrn)`,
    {
      ...Object.fromEntries(cuts),
      decades: { key: 'decade', ratio: PER_KW, where: 'decade IS NOT NULL' },
      sameTurbines: { key: 'decade', ratio: PER_KW, where: 'decade IS NOT NULL AND "inBoth"' },
    },
  );
  const per = (unit: string): Record<Kind, Level[]> =>
    Object.fromEntries(KINDS.map((kind) => [kind, levels[`${kind} ${unit}`]])) as Record<Kind, Level[]>;
  return {
    krPerKw: per('kw'),
    orePerKwh: per('kwh'),
    decades: levels.decades ?? [],
    sameTurbines: levels.sameTurbines ?? [],
  };
}

export type ByCategory = Record<Category, Level[]>;

const categoryColumns = (wrap: (column: string) => string): Prisma.Sql =>
  raw(CATEGORIES.map((category) => wrap(`"${category}Kr"`)).join());

const categoryCuts = (cut: (column: string) => Cut): Record<Category, Cut> =>
  Object.fromEntries(CATEGORIES.map((category) => [category, cut(`"${category}Kr"`)])) as Record<
    Category,
    Cut
  >;

/** Kr/kW by age, for the itemised reports of turbines with exactly this capacity. */
export async function categoriesByAge(
  actor: Actor | null,
  basis: Basis,
  capacityKw: number,
): Promise<ByCategory & { total: Level[] }> {
  authorize(actor, 'analyse');
  const cut = (column: string): Cut => ({ key: 'age', ratio: [column, '"capacityKw"'] });
  return tally(
    sql`SELECT gsrn, "ownerId", 1 AS years, age, "capacityKw", "totalKr", ${categoryColumns((column) => column)}
      FROM ${turbineYearsSql(basis)} AS counted
      WHERE itemised AND age IS NOT NULL AND "capacityKw" = ${capacityKw}::float8`,
    { ...categoryCuts(cut), total: cut('"totalKr"') },
  );
}

/** Each category's share of the itemised costs at these ages, as one group. */
export async function categoryShares(
  actor: Actor | null,
  basis: Basis,
  ages: { from: number; to: number },
): Promise<ByCategory> {
  authorize(actor, 'analyse');
  return tally(
    sql`SELECT gsrn, "ownerId", count(*) AS years, sum("totalKr") AS "totalKr",
        ${categoryColumns((column) => `sum(${column}) AS ${column}`)}
      FROM ${turbineYearsSql(basis)} AS counted
      WHERE itemised AND age BETWEEN ${ages.from}::int AND ${ages.to}::int GROUP BY 1, 2`,
    categoryCuts((column) => ({ ratio: [column, '"totalKr"'] })),
  );
}

/** The fixed and the production-dependent part, from turbines of the same site and size class. */
export async function costParts(
  actor: Actor | null,
  basis: Basis,
): Promise<{ parts: CostParts | null; sample: Sample }> {
  authorize(actor, 'analyse');
  const [{ moments, ...sample }] = await slowQuery<[Sample & { moments: Moments[] | null }]>`
    WITH held AS MATERIALIZED (
      SELECT gsrn, "ownerId", site, size COLLATE "C" AS size, count(*) AS years,
        sum("capacityKw") AS kw, sum("productionKwh") AS kwh, sum("totalKr") AS kr,
        sum("productionKwh" * "productionKwh" / "capacityKw") AS "kwhHours",
        sum("totalKr" * "productionKwh" / "capacityKw") AS "krHours"
      FROM ${turbineYearsSql(basis)} AS counted
      WHERE "capacityKw" > 0 AND "productionKwh" IS NOT NULL GROUP BY 1, 2, 3, 4
    )
    SELECT coalesce(sum(years), 0)::int AS "turbineYears", count(DISTINCT gsrn)::int AS turbines,
      count(DISTINCT "ownerId")::int AS owners,
      (SELECT json_agg(owned) FROM (
        SELECT "ownerId", concat(site, size) AS kind, sum(kw) AS kw, sum(kwh) AS kwh, sum(kr) AS kr,
          sum("kwhHours") AS "kwhHours", sum("krHours") AS "krHours"
        FROM held GROUP BY "ownerId", site, size
      ) AS owned) AS moments
    FROM held`;
  return { parts: fitCostParts(moments ?? []), sample };
}
