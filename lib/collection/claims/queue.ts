import { z } from 'zod';
import { authorize, type Actor } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import type { Claim } from '@/lib/db/generated/client';
import { ownerNameKey } from '@/lib/owners/owners';
import type { Span } from '@/lib/owners/spans';

export type { Claim };

export const KEPT_DAYS = 90;

interface HeldSpan extends Span {
  gsrn: string;
  ownerName: string;
  lastReportedYear: number | null;
}

export interface ClaimDetails extends Claim {
  /** Who holds or has held the claimed turbines, oldest first. */
  spans: HeldSpan[];
  /** The owner that was asked for, by a logged-in user or by name; after approval, the one that it went to. */
  owner: { id: string; name: string } | null;
  /** Other open requests for any of the same turbines. */
  rivals: { id: string; name: string }[];
}

export function openClaimCount(actor: Actor): Promise<number> {
  authorize(actor, 'administer');
  return db().claim.count({ where: { status: 'open' } });
}

/** The open ones, oldest first, and then the settled ones, newest first. */
export async function listClaims(actor: Actor): Promise<(Claim & { hasConflict: boolean })[]> {
  authorize(actor, 'administer');
  const claims = await db().claim.findMany({
    orderBy: [{ settledAt: { sort: 'desc', nulls: 'first' } }, { createdAt: 'asc' }],
  });
  const conflicts = await db().$queryRaw<{ id: string }[]>`
    SELECT c.id FROM "Claim" c WHERE c.status = 'open' AND EXISTS (
      SELECT FROM "Ownership" s WHERE s.gsrn = ANY(c.gsrns) AND s."ownerId" IS DISTINCT FROM c."ownerId")`;
  const conflicting = new Set(conflicts.map(({ id }) => id));
  return claims.map((claim) => ({ ...claim, hasConflict: conflicting.has(claim.id) }));
}

export async function findClaim(actor: Actor, id: string): Promise<ClaimDetails | null> {
  authorize(actor, 'administer');
  const claim = z.uuid().safeParse(id).success && (await db().claim.findUnique({ where: { id } }));
  if (!claim) return null;
  const select = { id: true, name: true };
  const [spans, owner, rivals] = await Promise.all([
    db().$queryRaw<HeldSpan[]>`
      SELECT s.gsrn, s."ownerId", s."fromYear", s."toYear", o.name AS "ownerName",
        (SELECT max(year)::int FROM "CostReport" r WHERE r.gsrn = s.gsrn AND r."ownerId" = o.id) AS "lastReportedYear"
      FROM "Ownership" s JOIN "Owner" o ON o.id = s."ownerId"
      WHERE s.gsrn = ANY(${claim.gsrns}) ORDER BY s."fromYear"`,
    db().owner.findUnique({
      where: claim.ownerId ? { id: claim.ownerId } : { nameKey: ownerNameKey(claim.ownerName) },
      select,
    }),
    db().claim.findMany({
      where: { status: 'open', id: { not: id }, gsrns: { hasSome: claim.gsrns } },
      select,
    }),
  ]);
  return { ...claim, spans, owner, rivals };
}

/** A request holds personal details, and so does the mail that declined it. */
export async function dropSettledClaims(): Promise<void> {
  await db().$executeRaw`
    WITH dropped AS (
      DELETE FROM "Claim" WHERE "settledAt" < now() - make_interval(days => ${KEPT_DAYS}) RETURNING id)
    DELETE FROM "Mail" WHERE "onceKey" IN (SELECT 'claim ' || id FROM dropped)`;
}
