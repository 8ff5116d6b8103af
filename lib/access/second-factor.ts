import { Secret, TOTP } from 'otpauth';
import { db } from '@/lib/db/client';
import { error, Refusal } from '@/lib/i18n/problem';
import { ownUserId } from './account';
import { audit } from './audit';
import { authorize, type Actor } from './permissions';
import { countAttempt, forgiveAttempt } from './rate-limit';

/** RFC 6238 as authenticator apps expect it: SHA-1, six digits, 30 seconds. */
const totpOf = (secret: string, label?: string): TOTP => new TOTP({ issuer: 'Vindtal', label, secret });

const wrongCode = (): Refusal => new Refusal(error('codeWrong', { field: 'code' }));

/** The time step that the code belongs to. One step to either side allows for clocks. */
function stepOf(secret: string, code: string): number {
  const [totp, timestamp] = [totpOf(secret), Date.now()];
  const token = code.replace(/\s/g, '');
  const offset = /^\d{6}$/.test(token) ? totp.validate({ token, timestamp, window: 1 }) : null;
  if (offset === null) throw wrongCode();
  return totp.counter({ timestamp }) + offset;
}

/** What an authenticator app needs; null once the user has a second factor. It stays the same until confirmed. */
export async function secondFactorOffer(actor: Actor): Promise<{ secret: string; uri: string } | null> {
  const id = ownUserId(actor);
  await db().user.updateMany({ where: { id, totpSecret: null }, data: { totpSecret: new Secret().base32 } });
  const { totpSecret, totpStep, email } = await db().user.findUniqueOrThrow({ where: { id } });
  return totpSecret && totpStep === null
    ? { secret: totpSecret, uri: totpOf(totpSecret, email).toString() }
    : null;
}

/** Turns it on once the user shows that their app has the secret, and ends their other sessions. */
export async function enableSecondFactor(actor: Actor, sessionId: string, code: string): Promise<void> {
  const id = ownUserId(actor);
  await db().$transaction(async (tx) => {
    const user = await tx.user.findUnique({ where: { id, totpStep: null } });
    if (!user?.totpSecret) throw wrongCode();
    const data = {
      totpStep: stepOf(user.totpSecret, code),
      sessions: { deleteMany: { id: { not: sessionId } } },
    };
    await tx.user.update({ where: { id }, data });
    await audit(tx, actor, 'secondFactor.enable', user.email);
  });
}

/** Users turn off their own, and an admin that of someone who has lost their phone. */
export async function removeSecondFactor(actor: Actor, userId: string): Promise<void> {
  authorize(actor, actor.userId === userId ? 'useAccount' : 'administer');
  await db().$transaction(async (tx) => {
    const [user] = await tx.user.updateManyAndReturn({
      where: { id: userId },
      data: { totpSecret: null, totpStep: null },
    });
    if (!user) throw new Refusal(error('notFound'));
    await audit(tx, actor, 'secondFactor.remove', user.email);
  });
}

const waiting = (id: string): { id: string; awaitsCode: true; expiresAt: { gt: Date } } => ({
  id,
  awaitsCode: true,
  expiresAt: { gt: new Date() },
});

export async function awaitsCode(sessionId: string): Promise<boolean> {
  return (await db().session.count({ where: waiting(sessionId) })) > 0;
}

/** Completes a login. A code works once. */
export async function confirmCode(sessionId: string, code: string): Promise<void> {
  const user = await db().user.findFirst({ where: { sessions: { some: waiting(sessionId) } } });
  if (!user?.totpSecret) throw new Refusal(error('notLoggedIn'));
  await countAttempt('code', user.id);
  const totpStep = stepOf(user.totpSecret, code);
  const { count } = await db().user.updateMany({
    where: { id: user.id, totpStep: { lt: totpStep } },
    data: { totpStep },
  });
  if (count === 0) throw wrongCode();
  await db().session.updateMany({ where: { id: sessionId }, data: { awaitsCode: false } });
  await forgiveAttempt('code', user.id);
}
