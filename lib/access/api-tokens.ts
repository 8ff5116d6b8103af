import { db } from '@/lib/db/client';
import { ownUserId } from './account';
import { audit } from './audit';
import type { Actor } from './permissions';
import { actorOfUser } from './sessions';
import { hashToken, newToken } from './tokens';

const NOTE_USE_EVERY_MS = 60_000;

export interface ApiToken {
  id: string;
  name: string;
  createdAt: Date;
  usedAt: Date | null;
}

/** The token itself, which cannot be shown again. */
export async function createApiToken(actor: Actor, name: string): Promise<string> {
  const token = `vindtal_${newToken()}`;
  await db().$transaction(async (tx) => {
    await tx.apiToken.create({ data: { userId: ownUserId(actor), name, tokenHash: hashToken(token) } });
    await audit(tx, actor, 'token.create', name);
  });
  return token;
}

export function listApiTokens(actor: Actor): Promise<ApiToken[]> {
  return db().apiToken.findMany({
    where: { userId: ownUserId(actor) },
    select: { id: true, name: true, createdAt: true, usedAt: true },
    orderBy: { createdAt: 'asc' },
  });
}

export async function revokeApiToken(actor: Actor, id: string): Promise<void> {
  await db().$transaction(async (tx) => {
    const token = await tx.apiToken.findFirst({ where: { id, userId: ownUserId(actor) } });
    if (!token) return;
    await tx.apiToken.deleteMany({ where: { id } });
    await audit(tx, actor, 'token.revoke', token.name);
  });
}

/** The token's user as they are now; null if it is unknown or revoked. */
export async function actorOfToken(token: string): Promise<Actor | null> {
  const found = await db().apiToken.findUnique({ where: { tokenHash: hashToken(token) } });
  if (!found) return null;
  if (Date.now() - Number(found.usedAt) > NOTE_USE_EVERY_MS) {
    await db().apiToken.updateMany({ where: { id: found.id }, data: { usedAt: new Date() } });
  }
  return actorOfUser(found.userId);
}
