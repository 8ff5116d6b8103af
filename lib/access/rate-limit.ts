import { createHash } from 'node:crypto';
import { db } from '@/lib/db/client';
import { error, Refusal } from '@/lib/i18n/problem';

const LIMITS = {
  /** Tight for one address and account together, so that a stranger cannot cheaply lock a user out. */
  logInFromAddress: { times: 10, minutes: 15 },
  logInToAccount: { times: 50, minutes: 15 },
  logInAnywhere: { times: 200, minutes: 15 },
  resetFromAddress: { times: 10, minutes: 60 },
  resetOfAccount: { times: 3, minutes: 60 },
  code: { times: 10, minutes: 60 },
  confirmPassword: { times: 10, minutes: 15 },
  join: { times: 10, minutes: 60 },
  invite: { times: 20, minutes: 24 * 60 },
};

type Limit = keyof typeof LIMITS;

function keyOf(limit: Limit, who: string): string {
  return createHash('sha256').update(`${limit} ${who}`).digest('base64url');
}

/** Counts an attempt, for all instances together, and refuses it past the limit. */
export async function countAttempt(limit: Limit, who: string): Promise<void> {
  const { times, minutes } = LIMITS[limit];
  const [{ count, waitMinutes }] = await db().$queryRaw<[{ count: number; waitMinutes: number }]>`
    INSERT INTO "RateLimit" AS r (key, count, "resetAt")
    VALUES (${keyOf(limit, who)}, 1, now() + make_interval(mins => ${minutes}))
    ON CONFLICT (key) DO UPDATE SET
      count = CASE WHEN r."resetAt" > now() THEN r.count + 1 ELSE 1 END,
      "resetAt" = CASE WHEN r."resetAt" > now() THEN r."resetAt" ELSE excluded."resetAt" END
    RETURNING count, ceil(extract(epoch FROM "resetAt" - now()) / 60)::int AS "waitMinutes"`;
  if (count > times) throw new Refusal(error('tooManyAttempts', { values: { minutes: waitMinutes } }));
}

/** Takes back an attempt that turned out to be honest. */
export async function forgiveAttempt(limit: Limit, who: string): Promise<void> {
  await db().rateLimit.updateMany({ where: { key: keyOf(limit, who) }, data: { count: { decrement: 1 } } });
}

export async function dropOldAttempts(): Promise<void> {
  await db().rateLimit.deleteMany({ where: { resetAt: { lt: new Date() } } });
}
