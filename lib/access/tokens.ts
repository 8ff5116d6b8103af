import { createHash, randomBytes } from 'node:crypto';

export function newToken(): string {
  return randomBytes(24).toString('base64url');
}

/** Only the hash is stored, so a copy of the database opens no door. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}
