import { createHash, randomBytes } from 'node:crypto';
import type { Transaction } from '@/lib/db/client';
import { audit } from './audit';

export function newToken(): string {
  return randomBytes(24).toString('base64url');
}

/** Only the hash is stored, so a copy of the database opens no door. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

/** Revokes all of a user's API tokens, or the one with this id. */
export async function revokeTokens(tx: Transaction, userId: string, id?: string): Promise<void> {
  const tokens = await tx.apiToken.findMany({ where: { userId, id } });
  await tx.apiToken.deleteMany({ where: { userId, id } });
  for (const { name } of tokens) await audit(tx, { userId }, 'token.revoke', name);
}
