import { authorize, type Actor } from '@/lib/access/permissions';
import { db, Prisma } from '@/lib/db/client';
import { whereSql } from '@/lib/register/search';
import { standingSql } from './standing-sql';
import type { AskedStatus, DataStatus, Tally } from './statuses';

export interface Standing {
  gsrn: string;
  make: string | null;
  capacityKw: number | null;
  municipality: string | null;
  ownerId: string | null;
  ownerName: string | null;
  asked: AskedStatus;
  /** By an admin, and not by default. */
  isChosen: boolean;
  data: DataStatus;
}

export interface StandingFilter {
  /** Part of the owner's name, or words as in the search for turbines. */
  text?: string;
  asked?: AskedStatus;
  data?: DataStatus;
  onlyMissing?: boolean;
  ownerId?: string;
  gsrns?: string[];
}

export interface MissingOwner {
  id: string;
  name: string;
  phone: string | null;
  missing: number;
  turbines: number;
}

export interface Paged<Row> {
  rows: Row[];
  total: number;
  page: number;
  pages: number;
}

const { sql } = Prisma;
const PAGE_SIZE = 25;

/** A page past the end gives the last, since a list shrinks as the admin works through it. */
async function paged<Row>(rowsSql: Prisma.Sql, order: Prisma.Sql, wanted: number): Promise<Paged<Row>> {
  const [counted] = await db().$queryRaw<
    { total: number }[]
  >`SELECT count(*)::int AS total FROM (${rowsSql}) r`;
  const total = counted!.total;
  const pages = Math.ceil(total / PAGE_SIZE);
  const page = Math.max(1, Math.min(wanted, pages));
  const rows = await db().$queryRaw<Row[]>`
    ${rowsSql} ORDER BY ${order} LIMIT ${PAGE_SIZE} OFFSET ${(page - 1) * PAGE_SIZE}`;
  return { rows, total, page, pages };
}

const nameHas = (text: string): Prisma.Sql => sql`strpos(lower_case("ownerName"), lower_case(${text})) > 0`;

function standingsSql(
  year: number,
  { text, asked, data, onlyMissing, ownerId, gsrns }: StandingFilter,
): Prisma.Sql {
  const conditions = [
    sql`true`,
    text && sql`(${nameHas(text)} OR gsrn IN (SELECT gsrn FROM "Turbine" t WHERE ${whereSql({ text })}))`,
    asked && sql`asked = ${asked}`,
    data && sql`data = ${data}`,
    onlyMissing && sql`"isMissing"`,
    ownerId && sql`"ownerId"::text = ${ownerId}`,
    gsrns && sql`gsrn = ANY(${gsrns})`,
  ].flatMap((condition) => condition || []);
  return sql`
    SELECT gsrn, make, "capacityKw", municipality, "ownerId", "ownerName", asked, "isChosen", data
    FROM ${standingSql(year)} s WHERE ${Prisma.join(conditions, ' AND ')}`;
}

export async function campaignTallies(actor: Actor, year: number): Promise<Tally[]> {
  authorize(actor, 'administer');
  return db().$queryRaw`
    SELECT asked, data, "isMissing", count(*)::int AS turbines FROM ${standingSql(year)} s GROUP BY 1, 2, 3`;
}

/** The missing turbines come first, and those that nobody holds last. */
export async function listStandings(
  actor: Actor,
  year: number,
  filter: StandingFilter,
  page = 1,
): Promise<Paged<Standing>> {
  authorize(actor, 'administer');
  return paged(standingsSql(year, filter), sql`"isMissing" DESC, "ownerName", gsrn`, page);
}

/** Null for a turbine that was not in service in the year. */
export async function standingOf(actor: Actor, year: number, gsrn: string): Promise<Standing | null> {
  authorize(actor, 'administer');
  const [standing] = await db().$queryRaw<Standing[]>(standingsSql(year, { gsrns: [gsrn] }));
  return standing ?? null;
}

/** Those who lack the most turbines come first. */
export async function missingOwners(
  actor: Actor,
  year: number,
  text: string,
  page = 1,
): Promise<Paged<MissingOwner>> {
  authorize(actor, 'administer');
  const owners = sql`
    SELECT "ownerId" AS id, "ownerName" AS name, c.phone, count(*)::int AS turbines,
      count(*) FILTER (WHERE "isMissing")::int AS missing
    FROM ${standingSql(year)} s LEFT JOIN "Contact" c USING ("ownerId")
    WHERE ${nameHas(text)} GROUP BY 1, 2, 3 HAVING bool_or("isMissing")`;
  return paged(owners, sql`missing DESC, name`, page);
}
