import { db } from '@/lib/db/client';
import { ownUserId } from './account';
import { audit } from './audit';
import type { Actor } from './permissions';
import { actorOfUser } from './sessions';
import { hashToken, newToken, revokeTokens } from './tokens';

const NOTE_USE_EVERY_MS = 60_000;

/** The lifetimes that a user chooses among. */
export const TOKEN_DAYS = [30, 90, 365] as const;
export const USUAL_TOKEN_DAYS = 90;

export interface ApiToken {
  id: string;
  name: string;
  createdAt: Date;
  usedAt: Date | null;
  /** Null for a token made with 0.1.0, which lasts until it is revoked. */
  expiresAt: Date | null;
  expired: boolean;
}

const isPast = (time: Date | null): boolean => time !== null && time <= new Date();

/** The token itself, which cannot be shown again. */
export async function createApiToken(
  actor: Actor,
  name: string,
  days: (typeof TOKEN_DAYS)[number] = USUAL_TOKEN_DAYS,
): Promise<string> {
  const token = `vindtal_${newToken()}`;
  const expiresAt = new Date(Date.now() + days * 24 * 3600_000);
  await db().$transaction(async (tx) => {
    await tx.apiToken.create({
      data: { userId: ownUserId(actor), name, tokenHash: hashToken(token), expiresAt },
    });
    await audit(tx, actor, 'token.create', name);
  });
  return token;
}

export async function listApiTokens(actor: Actor): Promise<ApiToken[]> {
  const tokens = await db().apiToken.findMany({
    where: { userId: ownUserId(actor) },
    select: { id: true, name: true, createdAt: true, usedAt: true, expiresAt: true },
    orderBy: { createdAt: 'asc' },
  });
  return tokens.map((token) => ({ ...token, expired: isPast(token.expiresAt) }));
}

export async function revokeApiToken(actor: Actor, id: string): Promise<void> {
  await db().$transaction((tx) => revokeTokens(tx, ownUserId(actor), id));
}

/** The token's user as they are now; null if it is unknown, expired or revoked. */
export async function actorOfToken(token: string): Promise<Actor | null> {
  const found = await db().apiToken.findUnique({ where: { tokenHash: hashToken(token) } });
  if (!found || isPast(found.expiresAt)) return null;
  if (Date.now() - Number(found.usedAt) > NOTE_USE_EVERY_MS) {
    await db().apiToken.updateMany({ where: { id: found.id }, data: { usedAt: new Date() } });
  }
  return actorOfUser(found.userId);
}
