import { db, Prisma } from '@/lib/db/client';
import { getSetting } from '@/lib/db/settings';
import { dueYear } from '@/lib/units/years';
import { can, readableBy, type Actor, type OwnerScope } from './permissions';
import { publicOwnersOf } from './public-turbines';

/** `readableBy`, widened to the owners who have opened this turbine to everyone. Not for what belongs to a year: see `isPublicYear`. */
export async function readableOn(actor: Actor | null, gsrn: string): Promise<OwnerScope> {
  const own = readableBy(actor).ownerId?.in;
  if (!own) return {};
  return { ownerId: { in: [...own, ...(await publicOwnersOf(gsrn)).map(({ ownerId }) => ownerId)] } };
}

/**
 * A condition on the column `gsrn`: the turbines whose production in the register the actor may see.
 * Where it is not public, that is those whose holder, today or at decommissioning, is the actor's or has opened them.
 */
export async function visibleProductionSql(actor: Actor | null): Promise<Prisma.Sql> {
  if (can(actor, 'readAllProduction') || (await getSetting('productionIsPublic'))) return Prisma.sql`true`;
  return Prisma.sql`gsrn IN (
    SELECT s.gsrn FROM "Ownership" s JOIN "Turbine" t USING (gsrn) LEFT JOIN "Opening" opened USING (gsrn, "ownerId")
    WHERE (s."ownerId" = ANY(${actor?.ownerIds ?? []}::uuid[]) OR (opened.gsrn IS NOT NULL AND opened."closedIn" IS NULL))
      AND least(${dueYear() + 1}::int, date_part('year', t."decommissionedOn"))
        BETWEEN s."fromYear" AND coalesce(s."toYear", 9999))`;
}

export async function maySeeProduction(actor: Actor | null, gsrn: string): Promise<boolean> {
  const visible = await visibleProductionSql(actor);
  const rows = await db().$queryRaw<
    unknown[]
  >`SELECT gsrn FROM "Turbine" WHERE gsrn = ${gsrn} AND ${visible}`;
  return rows.length > 0;
}
