import { db, Prisma } from '@/lib/db/client';
import type { Site, SizeClass } from './classes';
import { filterChoices, foldedSql, type FilterChoices } from './filter-choices';
import { sizeClassSql } from './size-class-sql';

const PAGE_SIZE = 50;

export const STATUSES = ['running', 'decommissioned'] as const;
export const SORT_COLUMNS = [
  'gsrn',
  'municipality',
  'make',
  'model',
  'capacityKw',
  'connectedOn',
  'decommissionedOn',
] as const;
export type SortColumn = (typeof SORT_COLUMNS)[number];

export interface TurbineOrder {
  by: SortColumn;
  descending: boolean;
}

export interface TurbineFilter {
  /** Words that must all occur in the number, municipality, place, make, model or capacity. */
  text?: string;
  /** A municipality's code, or its name. */
  municipality?: string;
  make?: string;
  size?: SizeClass;
  site?: Site;
  status?: (typeof STATUSES)[number];
}

export interface TurbineHit {
  gsrn: string;
  make: string | null;
  model: string | null;
  capacityKw: number | null;
  municipality: string | null;
  connectedYear: number | null;
  decommissionedYear: number | null;
}

export interface SearchResult {
  turbines: TurbineHit[];
  total: number;
  page: number;
  pages: number;
}

export interface LocatedTurbine extends Pick<TurbineHit, 'gsrn' | 'make' | 'capacityKw' | 'municipality'> {
  eastingM: number;
  northingM: number;
  running: boolean;
}

const { sql, raw } = Prisma;

function wordConditions(text: string): Prisma.Sql[] {
  const bare = text.replace(/\bkw\b|(?<=\d)kw\b/gi, '').trim();
  // A turbine's number is often written in groups.
  const words = /^[\d\s]{9,}$/.test(bare)
    ? [bare.replace(/\s/g, '')]
    : bare.split(/\s+|(?<!\d),|,(?!\d)/).filter(Boolean);
  return words.slice(0, 8).map((word) => {
    const inText = sql`strpos(t."searchText", ${foldedSql(sql`${word}::text`)}) > 0`;
    if (!/^\d+([.,]\d+)?$/.test(word)) return inText;
    // The list writes 2.300 or 2,300, and 18,5 or 18.5.
    const kw = Number(word.replace(/[.,](?=\d{3}$)/, '').replace(',', '.'));
    const inNumber = sql`strpos(t.gsrn, ${word}) > 0`;
    return sql`t."capacityKw" = ${kw}::float8 OR ${inText} OR ${word.length >= 4 ? inNumber : sql`false`}`;
  });
}

/** Some editions give only the name, so a turbine without a code goes by the names that the code has. */
function municipalityCondition(key: string): Prisma.Sql {
  const name = foldedSql(sql`t.municipality`);
  if (!/^\d{1,4}$/.test(key)) return sql`${name} = ${foldedSql(sql`${key}::text`)}`;
  return sql`coalesce(t."municipalityCode" = ${Number(key)}::int, t.municipality IS NOT NULL AND ${name} IN (
    SELECT ${foldedSql(sql`municipality`)} FROM "Turbine" WHERE "municipalityCode" = ${Number(key)}::int))`;
}

/** A condition on `"Turbine" t`. */
export function whereSql({ text = '', municipality, make, size, site, status }: TurbineFilter): Prisma.Sql {
  const conditions = [
    sql`true`,
    municipality && municipalityCondition(municipality),
    make && sql`t.make = ${make}`,
    size && sql`${sizeClassSql} = ${size}`,
    site && sql`t.site = ${site}::"Site"`,
    status && sql`(t."decommissionedOn" IS NULL) = ${status === 'running'}`,
    ...wordConditions(text),
  ].flatMap((condition) => (condition ? sql`(${condition})` : []));
  return Prisma.join(conditions, ' AND ');
}

/** The one name of the municipality of `t`, and its place in the Danish alphabet, which PostgreSQL may not know. */
function municipalitySql({ municipalities }: FilterChoices): { name: Prisma.Sql; rank: Prisma.Sql } {
  const codes = municipalities.map(({ key }) => Number(key) || 0);
  const names = sql`${municipalities.map(({ name }) => name)}::text[]`;
  const byCode = sql`array_position(${codes}::int[], t."municipalityCode")`;
  const byName = sql`array_position(${municipalities.map(({ name }) => name.replace(/^Å/, 'Aa'))}::text[],
    replace(t.municipality, 'Å', 'Aa'))`;
  const rank = sql`coalesce(${byCode}, ${byName})`;
  return { rank, name: sql`coalesce((${names})[${rank}], t.municipality)` };
}

function sortKeySql(by: SortColumn, municipalityRank: Prisma.Sql): Prisma.Sql {
  if (by === 'municipality') return municipalityRank;
  const column = raw(`t."${by}"`);
  return by === 'make' || by === 'model' ? sql`lower_case(${column})` : column;
}

/**
 * One page of hits and their count, from one pass over the table. Unknown values come last.
 * Without an order, running turbines come first, and the newest of them first.
 */
export async function searchTurbines(
  filter: TurbineFilter,
  wantedPage: number,
  order?: TurbineOrder,
): Promise<SearchResult> {
  const municipality = municipalitySql(await filterChoices());
  const key = order
    ? sortKeySql(order.by, municipality.rank)
    : sql`coalesce(t."decommissionedOn", 'infinity')`;
  const orderBy = raw(
    `key ${order?.descending === false ? 'ASC' : 'DESC'} NULLS LAST, "connectedOn" DESC NULLS LAST, gsrn`,
  );
  const [{ turbines, total, page }] = await db().$queryRaw<[Omit<SearchResult, 'pages'>]>`
    WITH hits AS MATERIALIZED (
      SELECT gsrn, "connectedOn", ${key} AS key FROM "Turbine" t WHERE ${whereSql(filter)}
    ), paging AS (
      SELECT count(*)::int AS total,
        greatest(1, least(${wantedPage}::int, ceil(count(*) / ${PAGE_SIZE}::float8)))::int AS page
      FROM hits
    ), shown AS (
      SELECT * FROM hits ORDER BY ${orderBy}
      LIMIT ${PAGE_SIZE} OFFSET (SELECT (page - 1) * ${PAGE_SIZE}::int FROM paging)
    )
    SELECT total, page, (
      SELECT coalesce(json_agg(hit ORDER BY ${orderBy}), '[]') FROM shown, LATERAL (
        SELECT json_build_object(
          'gsrn', gsrn, 'make', make, 'model', model, 'capacityKw', "capacityKw",
          'municipality', ${municipality.name},
          'connectedYear', date_part('year', "connectedOn"),
          'decommissionedYear', date_part('year', "decommissionedOn")
        ) AS hit
        FROM "Turbine" t WHERE t.gsrn = shown.gsrn LIMIT 1
      ) details
    ) AS turbines
    FROM paging`;
  return { turbines, total, page, pages: Math.ceil(total / PAGE_SIZE) };
}

/** Every hit that has a position, in the order to draw them: running over decommissioned, small over large. */
export async function locateTurbines(
  filter: TurbineFilter,
): Promise<{ turbines: LocatedTurbine[]; total: number }> {
  const [located] = await db().$queryRaw<[{ turbines: LocatedTurbine[]; total: number }]>`
    SELECT count(*)::int AS total,
      coalesce(json_agg(hit ORDER BY running, "capacityKw" DESC) FILTER (WHERE "eastingM" IS NOT NULL), '[]') AS turbines
    FROM (
      SELECT gsrn, make, "capacityKw", ${municipalitySql(await filterChoices()).name} AS municipality,
        "eastingM", "northingM", "decommissionedOn" IS NULL AS running
      FROM "Turbine" t WHERE ${whereSql(filter)}
    ) hit`;
  return located;
}
