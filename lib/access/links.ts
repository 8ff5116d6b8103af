import { db, type Transaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { error, Refusal } from '@/lib/i18n/problem';
import { audit } from './audit';
import { hashPassword } from './passwords';
import { authorize, type Actor } from './permissions';
import { hashToken, newToken, revokeTokens } from './tokens';
import { hasAdmin, insertUser } from './users';

export const LINK_DAYS = 7;
export const RESET_HOURS = 24;

function live(token: string): { tokenHash: string; expiresAt: { gt: Date } } {
  return { tokenHash: hashToken(token), expiresAt: { gt: new Date() } };
}

async function issueToken(tx: Transaction, userId: string | null, hours: number): Promise<string> {
  const token = newToken();
  const expiresAt = new Date(Date.now() + hours * 3600 * 1000);
  await tx.accessLink.create({ data: { tokenHash: hashToken(token), userId, expiresAt } });
  return token;
}

/** The path at which the first admin is created; null once there is one. */
export async function createSetupLink(): Promise<string | null> {
  return (await hasAdmin()) ? null : `/setup/${await issueToken(db(), null, LINK_DAYS * 24)}`;
}

export async function isLiveSetupLink(token: string, tx: Transaction = db()): Promise<boolean> {
  return (
    (await tx.accessLink.count({ where: { ...live(token), userId: null } })) > 0 && !(await hasAdmin(tx))
  );
}

export async function createFirstAdmin(
  token: string,
  admin: { email: string; name: string; password: string },
): Promise<void> {
  await db().$transaction(async (tx) => {
    await lock(tx, 'admins');
    if (!(await isLiveSetupLink(token, tx))) throw new Refusal(error('linkDead'));
    await tx.accessLink.deleteMany({ where: { userId: null } });
    const userId = await insertUser(tx, { ...admin, role: 'admin' });
    await audit(tx, { userId }, 'user.create', `${admin.email} (admin)`);
  });
}

/** The path at which a user chooses a password. Using one link kills the user's others. */
export async function issuePasswordLink(tx: Transaction, userId: string, hours: number): Promise<string> {
  return `/password/${await issueToken(tx, userId, hours)}`;
}

/** For an admin to pass on. It replaces any earlier link of the user's. */
export async function createPasswordLink(actor: Actor, userId: string): Promise<string> {
  authorize(actor, 'administer');
  return db().$transaction(async (tx) => {
    const user = await tx.user.findUnique({ where: { id: userId } });
    if (!user) throw new Refusal(error('notFound'));
    await tx.accessLink.deleteMany({ where: { userId } });
    await audit(tx, actor, 'link.create', user.email);
    return issuePasswordLink(tx, userId, LINK_DAYS * 24);
  });
}

/** Whose password the link sets; null if it is dead. */
export async function userOfPasswordLink(
  token: string,
): Promise<{ id: string; email: string; hasTokens: boolean } | null> {
  const user = await db().user.findFirst({
    where: { active: true, links: { some: live(token) } },
    include: { tokens: true },
  });
  return user && { id: user.id, email: user.email, hasTokens: user.tokens.length > 0 };
}

/** Sets the password, ends the user's sessions, revokes their API tokens and returns their address. */
export async function setPasswordByLink(token: string, password: string): Promise<string> {
  const user = await userOfPasswordLink(token);
  if (!user) throw new Refusal(error('linkDead'));
  const passwordHash = await hashPassword(password);
  await db().$transaction(async (tx) => {
    const spent = await tx.accessLink.deleteMany({ where: live(token) });
    if (spent.count === 0) throw new Refusal(error('linkDead'));
    await tx.user.update({
      where: { id: user.id },
      data: { passwordHash, sessions: { deleteMany: {} }, links: { deleteMany: {} } },
    });
    await revokeTokens(tx, user.id);
    await audit(tx, { userId: user.id }, 'password.set', user.email);
  });
  return user.email;
}
