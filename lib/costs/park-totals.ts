import { seesIncomeOf, type Actor } from '@/lib/access/permissions';
import { db, Prisma } from '@/lib/db/client';
import type { Park } from '@/lib/owners/parks';
import type { Gsrn } from '@/lib/units/gsrn';
import type { Ore } from '@/lib/units/money';
import { heldYearsSql } from './held-years';
import { CATEGORY_FIELDS } from './report';
import { statusOf, type YearStatus } from './results';

/** A line in a park's list of years. Open years count in its amounts. */
export interface ParkTotal {
  year: number;
  status: YearStatus;
  costOre: Ore | null;
  incomeOre: Ore | null;
  /** Grows with every change to the year. */
  changes: number;
  /** The turbines' versions, if the year is open and all of them have costs. */
  closable: Record<Gsrn, number> | null;
}

type Row = Omit<ParkTotal, 'status'> & Parameters<typeof statusOf>[0];

/** As `hasCosts`. */
const HAS_COSTS = Prisma.raw(
  `("values"->>'totalOre' <> '0' OR coalesce(${CATEGORY_FIELDS.map((field) => `"values"->>'${field}'`)}) IS NOT NULL)`,
);

/** Newest first. The database adds them up, since a large park has thousands of reports. */
export async function parkTotals(actor: Actor, { id, ownerId }: Park): Promise<ParkTotal[]> {
  const rows = await db().$queryRaw<Row[]>`
    SELECT year, count(*)::int AS turbines, count(*) FILTER (WHERE open)::int AS open,
      count("values") FILTER (WHERE NOT open)::int AS closed, sum(version)::int AS changes,
      sum(("values"->'totalOre')::bigint) FILTER (WHERE NOT open OR ${HAS_COSTS})::float8 AS "costOre",
      sum("incomeOre") FILTER (WHERE ${seesIncomeOf(actor, ownerId)}::boolean)::float8 AS "incomeOre",
      CASE WHEN bool_or(open) AND bool_and(${HAS_COSTS} IS TRUE) THEN json_object_agg(gsrn, version) END AS closable
    FROM (${heldYearsSql(actor, { ownerIds: [ownerId], parkId: id })}) held
    GROUP BY year ORDER BY year DESC`;
  return rows.map(({ turbines, closed, open, ...total }) => ({
    ...total,
    status: statusOf({ turbines, closed, open }),
  }));
}
