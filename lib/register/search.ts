import { db, Prisma } from '@/lib/db/client';
import type { Site, SizeClass } from './classes';
import { sizeClassSql } from './size-class-sql';

const PAGE_SIZE = 50;

export const STATUSES = ['running', 'decommissioned'] as const;

export interface TurbineFilter {
  /** Words that must all occur in the number, municipality, place, make, model or capacity. */
  text?: string;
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

const { sql } = Prisma;

// The register writes Århus and Aalborg, and people write both either way.
const searchable = sql`replace(lower(concat_ws(' ', t.municipality, t."cadastralDistrict", t.make, t.model)), 'å', 'aa')`;

function wordConditions(text: string): Prisma.Sql[] {
  const folded = text
    .normalize('NFC')
    .toLowerCase()
    .replaceAll('å', 'aa')
    .replace(/\bkw\b|(?<=\d)kw\b/g, '')
    .trim();
  // A turbine's number is often written in groups.
  const words = /^[\d\s]{9,}$/.test(folded)
    ? [folded.replace(/\s/g, '')]
    : folded.split(/[\s,]+/).filter(Boolean);
  return words.slice(0, 8).map((word) => {
    const inText = sql`strpos(${searchable}, ${word}) > 0`;
    if (!/^\d+$/.test(word)) return inText;
    if (word.length > 4) return sql`strpos(t.gsrn, ${word}) > 0 OR t."capacityKw" = ${Number(word)}::float8`;
    return sql`t."capacityKw" = ${Number(word)}::float8 OR ${inText} OR (${word.length === 4} AND strpos(t.gsrn, ${word}) > 0)`;
  });
}

/** A condition on `"Turbine" t`. */
export function whereSql({ text = '', municipality, make, size, site, status }: TurbineFilter): Prisma.Sql {
  const conditions = [
    sql`true`,
    municipality && sql`t.municipality = ${municipality}`,
    make && sql`t.make = ${make}`,
    size && sql`${sizeClassSql} = ${size}`,
    site && sql`t.site::text = ${site}`,
    status && sql`(t."decommissionedOn" IS NULL) = ${status === 'running'}`,
    ...wordConditions(text),
  ].flatMap((condition) => (condition ? sql`(${condition})` : []));
  return Prisma.join(conditions, ' AND ');
}

/** Running turbines first, then by municipality. */
export async function searchTurbines(filter: TurbineFilter, wantedPage: number): Promise<SearchResult> {
  const where = whereSql(filter);
  const [{ total }] = await db().$queryRaw<
    [{ total: number }]
  >`SELECT count(*)::int AS total FROM "Turbine" t WHERE ${where}`;
  const pages = Math.ceil(total / PAGE_SIZE);
  const page = Math.max(1, Math.min(wantedPage, pages));
  const turbines = await db().$queryRaw<TurbineHit[]>`
    SELECT gsrn, make, model, "capacityKw", municipality,
      date_part('year', "connectedOn")::int AS "connectedYear",
      date_part('year', "decommissionedOn")::int AS "decommissionedYear"
    FROM "Turbine" t WHERE ${where}
    ORDER BY "decommissionedOn" IS NOT NULL, municipality, "capacityKw" DESC NULLS LAST, gsrn
    LIMIT ${PAGE_SIZE} OFFSET ${(page - 1) * PAGE_SIZE}`;
  return { turbines, total, page, pages };
}

/** What there is to filter by, in Danish alphabetical order. */
export async function filterChoices(): Promise<{ municipalities: string[]; makes: string[] }> {
  const [{ municipalities, makes }] = await db().$queryRaw<[{ municipalities: string[]; makes: string[] }]>`
    SELECT ARRAY(SELECT DISTINCT municipality FROM "Turbine" WHERE municipality IS NOT NULL) AS municipalities,
           ARRAY(SELECT DISTINCT make FROM "Turbine" WHERE make IS NOT NULL) AS makes`;
  const { compare } = new Intl.Collator('da');
  return { municipalities: municipalities.sort(compare), makes: makes.sort(compare) };
}
