import { CATEGORIES } from '@/lib/costs/report';
import { Prisma } from '@/lib/db/client';
import { sizeClassSql } from '@/lib/register/size-class-sql';
import type { Basis, Selection } from './selection';

const { sql, raw, join } = Prisma;

const CONNECTION_YEAR = sql`date_part('year', t."connectedOn")::int`;
const AGE = sql`(r.year - ${CONNECTION_YEAR})`;
const FULL_YEAR = sql`r.year IS DISTINCT FROM ${CONNECTION_YEAR}
  AND r.year IS DISTINCT FROM date_part('year', t."decommissionedOn")::int`;

const MAY_BE_UNKNOWN = { age: AGE, size: sizeClassSql, ownerType: sql`o.type` };

/** On the turbine `t`, the owner `o` and `r.year`: the filters that hold for investments too. */
export function fleetConditions(selection: Selection): Prisma.Sql[] {
  const { site, size, ownerType, make, yearFrom, yearTo, unknown } = selection;
  return [
    site !== undefined && sql`t.site = ${site}::"Site"`,
    size !== undefined && sql`${sizeClassSql} = ${size}`,
    ownerType !== undefined &&
      (ownerType === 'private' ? sql`o.type <> 'utility'` : sql`o.type = ${ownerType}::"OwnerType"`),
    make !== undefined && sql`lower_case(t.make) = lower_case(${make})`,
    yearFrom !== undefined && sql`r.year >= ${yearFrom}::int`,
    yearTo !== undefined && sql`r.year <= ${yearTo}::int`,
    unknown !== undefined && sql`${MAY_BE_UNKNOWN[unknown]} IS NULL`,
  ].filter((condition) => condition !== false);
}

function conditionsOf(selection: Selection): Prisma.Sql[] {
  const { ageFrom, ageTo, partYears } = selection;
  return [
    !partYears && FULL_YEAR,
    ...fleetConditions(selection),
    ageFrom !== undefined && sql`${AGE} >= ${ageFrom}::int`,
    ageTo !== undefined && sql`${AGE} <= ${ageTo}::int`,
  ].filter((condition) => condition !== false);
}

/** A year outside the price index takes the value at its nearest end. */
function indexedYear(year: Prisma.Sql): Prisma.Sql {
  return sql`greatest((SELECT min(year) FROM "PriceIndex"), least(${year}, (SELECT max(year) FROM "PriceIndex")))`;
}

/** Converts the øre of `r.year`. */
export function pricing(pricesOf: number | undefined): { priceJoin: Prisma.Sql; krPerOre: Prisma.Sql } {
  if (pricesOf === undefined) return { priceJoin: Prisma.empty, krPerOre: sql`0.01::float8` };
  const base = sql`(SELECT value / 100 FROM "PriceIndex" WHERE year = ${indexedYear(sql`${pricesOf}::int`)})`;
  return {
    priceJoin: sql`LEFT JOIN "PriceIndex" price ON price.year = ${indexedYear(sql`r.year`)}`,
    krPerOre: sql`(${base} / price.value)`,
  };
}

/**
 * The subquery that every statistic reads: one row for each report that counts, in the chosen prices.
 * A category is 0 where an itemised report left it blank, and null in a total-only report.
 * PostgreSQL drops the columns and outer joins that a caller does not use. It checks no access.
 */
export function turbineYearsSql({ selection = {}, pricesOf }: Basis): Prisma.Sql {
  const { priceJoin, krPerOre } = pricing(pricesOf);
  const categories = CATEGORIES.map(
    (category) =>
      sql`CASE WHEN r.itemised THEN coalesce(r.${raw(`"${category}Ore"`)}, 0) * ${krPerOre} END
          AS ${raw(`"${category}Kr"`)}`,
  );
  return sql`(
    SELECT r.gsrn COLLATE "C" AS gsrn, r.year::int AS year, r."ownerId", o.type AS "ownerType",
      ${AGE} AS age, ${sizeClassSql} AS size, t."capacityKw", r.itemised,
      t.site, t.make, t.model, ${CONNECTION_YEAR} AS "connectedYear", r."downtimeHours", r."repairComponent", r."sharedIn",
      coalesce(r."productionKwh", p.kwh) AS "productionKwh",
      100 * ${krPerOre} AS "priceFactor", r."totalOre" * ${krPerOre} AS "totalKr", ${join(categories)}
    FROM "CostReport" r
    JOIN "Turbine" t ON t.gsrn = r.gsrn
    LEFT JOIN "Owner" o ON o.id = r."ownerId"
    LEFT JOIN "YearlyProduction" p ON p.gsrn = r.gsrn AND p.year = r.year
    ${priceJoin}
    WHERE ${join([sql`r."excludedAt" IS NULL`, ...conditionsOf(selection)], ' AND ')}
  )`;
}

/** The register's turbine-years in `years`, reported or not. It knows no owners, so their type selects nothing. */
export function fleetYearsSql({ selection = {} }: Basis, years: number[]): Prisma.Sql {
  const unknown = selection.unknown === 'ownerType' ? undefined : selection.unknown;
  const inService = sql`r.year >= ${CONNECTION_YEAR}
    AND (t."decommissionedOn" IS NULL OR r.year <= date_part('year', t."decommissionedOn"))`;
  return sql`(
    SELECT r.year, ${AGE} AS age, ${sizeClassSql} AS size, t.site, t.make, t."capacityKw"
    FROM "Turbine" t, unnest(${years}::int[]) AS r (year)
    WHERE ${join([inService, ...conditionsOf({ ...selection, ownerType: undefined, unknown })], ' AND ')}
  )`;
}
