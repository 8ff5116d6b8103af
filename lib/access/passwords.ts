import { hash, verify } from '@node-rs/argon2';
import { z } from 'zod';
import { failsWith } from '@/lib/i18n/validate';

export const passwordField = z.string().min(10, failsWith('passwordTooShort')).max(200);

// OWASP's minimum for argon2id, which is the library's default algorithm.
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize('NFKC'), COST);
}

/** Takes as long without a hash as with one, so that timing does not tell who has an account. */
export async function passwordMatches(
  passwordHash: string | null | undefined,
  password: string,
): Promise<boolean> {
  if (passwordHash) return verify(passwordHash, password.normalize('NFKC'));
  await hashPassword(password);
  return false;
}
