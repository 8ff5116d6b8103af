import { db, Prisma } from '@/lib/db/client';
import { getSetting } from '@/lib/db/settings';
import { can, readableBy, type Actor, type OwnerScope } from './permissions';

/** `readableBy`, widened to the owners who have opened this turbine's economics to everyone. */
export async function readableOn(actor: Actor | null, gsrn: string): Promise<OwnerScope> {
  const own = readableBy(actor).ownerId?.in;
  if (!own) return {};
  const openings = await db().opening.findMany({ where: { gsrn } });
  return { ownerId: { in: [...own, ...openings.map(({ ownerId }) => ownerId)] } };
}

/**
 * A condition on the column `gsrn`: the turbines whose production in the register the actor may see.
 * Where it is not public, that is those whose latest holder the actor acts for or has opened them.
 */
export async function visibleProductionSql(actor: Actor | null): Promise<Prisma.Sql> {
  if (can(actor, 'readAllProduction') || (await getSetting('productionIsPublic'))) return Prisma.sql`true`;
  return Prisma.sql`gsrn IN (
    SELECT s.gsrn FROM "Ownership" s LEFT JOIN "Opening" opened USING (gsrn, "ownerId")
    WHERE (s."ownerId" = ANY(${actor?.ownerIds ?? []}::uuid[]) OR opened.gsrn IS NOT NULL)
      AND NOT EXISTS (SELECT FROM "Ownership" later WHERE later.gsrn = s.gsrn AND later."fromYear" > s."fromYear"))`;
}

export async function maySeeProduction(actor: Actor | null, gsrn: string): Promise<boolean> {
  const visible = await visibleProductionSql(actor);
  const rows = await db().$queryRaw<
    unknown[]
  >`SELECT gsrn FROM "Turbine" WHERE gsrn = ${gsrn} AND ${visible}`;
  return rows.length > 0;
}
