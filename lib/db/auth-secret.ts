import { randomBytes } from 'node:crypto';
import { db } from './client';

const KEY = 'authSecret';

/** Made once and kept in the database, so that logins survive a restart and hold on every instance. */
export async function authSecret(): Promise<string> {
  const value = randomBytes(32).toString('base64url');
  await db().setting.createMany({ data: { key: KEY, value }, skipDuplicates: true });
  return String((await db().setting.findUniqueOrThrow({ where: { key: KEY } })).value);
}
