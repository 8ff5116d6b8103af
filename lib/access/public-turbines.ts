import { db } from '@/lib/db/client';
import type { PublicTurbine } from '@/lib/db/generated/client';
import { can, type Actor } from './permissions';

export interface VisibilityChoice {
  ownerId: string;
  ownerName: string;
  opened: boolean;
  /** The reported years that stay private although the turbine is open. */
  withheldYears: number[];
}

/** The actor's own owners who hold or have held the turbine. Each decides for its own years, and no admin for them. */
export async function visibilityChoices(actor: Actor | null, gsrn: string): Promise<VisibilityChoice[]> {
  if (!actor?.ownerIds.length || !can(actor, 'writeCosts')) return [];
  return db().$queryRaw`
    SELECT o.id AS "ownerId", o.name AS "ownerName", p.gsrn IS NOT NULL AS opened,
      array(SELECT year::int FROM "CostReport"
        WHERE gsrn = p.gsrn AND "ownerId" = o.id AND year = ANY(p."withheldYears")) AS "withheldYears"
    FROM "Owner" o LEFT JOIN "Opening" p ON p.gsrn = ${gsrn} AND p."ownerId" = o.id AND p."closedIn" IS NULL
    WHERE o.id = ANY(${actor.ownerIds}::uuid[]) AND o.id IN (SELECT "ownerId" FROM "Ownership" WHERE gsrn = ${gsrn})
    ORDER BY o.name`;
}

/** One for each owner who has the turbine open to everyone. */
export function publicOwnersOf(gsrn: string): Promise<PublicTurbine[]> {
  return db().publicTurbine.findMany({ where: { gsrn, closedIn: null } });
}

export function isPublicYear(openings: PublicTurbine[], ownerId: string, year: number): boolean {
  return openings.some((opening) => opening.ownerId === ownerId && !opening.withheldYears.includes(year));
}
