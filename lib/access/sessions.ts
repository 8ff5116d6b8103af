import { db, Prisma } from '@/lib/db/client';
import { passwordMatches } from './passwords';
import type { Actor } from './permissions';

export const SESSION_SECONDS = 14 * 24 * 3600;

/** A new session's id, or null if the address and the password do not belong to an active user. */
export async function openSession(email: string, password: string): Promise<string | null> {
  const user = await db().user.findUnique({ where: { email: email.trim().toLowerCase(), active: true } });
  if (!(await passwordMatches(user?.passwordHash, password)) || !user) return null;

  await db().session.deleteMany({ where: { userId: user.id, expiresAt: { lt: new Date() } } });
  const expiresAt = new Date(Date.now() + SESSION_SECONDS * 1000);
  return (
    await db().session.create({ data: { userId: user.id, expiresAt, awaitsCode: user.totpStep !== null } })
  ).id;
}

export async function closeSession(id: string): Promise<void> {
  await db().session.deleteMany({ where: { id } });
}

const actorColumns = Prisma.sql`
  u.id AS "userId", u.name, u.role::text,
  u.role <> 'owner' AND u."totpStep" IS NULL AND EXISTS (
    SELECT FROM "Setting" WHERE key = 'staffNeedSecondFactor' AND value = 'true') AS "lacksSecondFactor",
  ARRAY(SELECT m."ownerId"::text FROM "Membership" m WHERE m."userId" = u.id) AS "ownerIds"`;

/** Read afresh for every request, so that a change of role or a deactivation bites at once. */
export async function actorOfSession(id: string): Promise<Actor | null> {
  const [actor] = await db().$queryRaw<Actor[]>`
    SELECT ${actorColumns} FROM "Session" s JOIN "User" u ON u.id = s."userId"
    WHERE s.id = ${id}::uuid AND s."expiresAt" > now() AND NOT s."awaitsCode" AND u.active`;
  return actor ?? null;
}

export async function actorOfUser(userId: string): Promise<Actor | null> {
  const [actor] = await db().$queryRaw<Actor[]>`
    SELECT ${actorColumns} FROM "User" u WHERE u.id = ${userId}::uuid AND u.active`;
  return actor ?? null;
}
