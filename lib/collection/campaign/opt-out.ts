import { audit } from '@/lib/access/audit';
import { db } from '@/lib/db/client';
import { error, Refusal } from '@/lib/i18n/problem';

/** Null for a token that we never gave out. */
export async function reminderAddress(token: string): Promise<{ email: string; optedOut: boolean } | null> {
  if (!/^[\w-]+$/.test(token)) return null;
  return db().reminderAddress.findUnique({ where: { token }, select: { email: true, optedOut: true } });
}

/** The token is the only proof needed, since many of those who get reminders have no account. */
export async function setOptedOut(token: string, optedOut: boolean): Promise<void> {
  const email = (await reminderAddress(token))?.email;
  if (!email) throw new Refusal(error('notFound'));
  await db().$transaction(async (tx) => {
    await tx.reminderAddress.update({ where: { email }, data: { optedOut } });
    if (optedOut) {
      await tx.mail.deleteMany({
        where: { to: email, onceKey: { startsWith: 'reminder/' }, status: { in: ['queued', 'failed'] } },
      });
    }
    // The trail has no way to name someone without an account.
    const user = await tx.user.findUnique({ where: { email } });
    if (user) await audit(tx, { userId: user.id }, optedOut ? 'campaign.optOut' : 'campaign.optIn', email);
  });
}
