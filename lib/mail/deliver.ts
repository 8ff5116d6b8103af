import { db } from '@/lib/db/client';
import type { Mail } from '@/lib/db/generated/client';
import { log } from '@/lib/system/log';
import { publicUrl } from './public-url';
import { mailIsSent } from './queue';
import { isFinal, smtpTransport, type SmtpFailure } from './smtp';

/** The waits between attempts. After the last, the mail is left for an admin. */
const RETRY_SECONDS = [5, 60, 600, 3600, 6 * 3600, 24 * 3600];
const ABANDONED_MS = 10 * 60_000;
const MAILS_PER_ROUND = 10;

/** The claim is committed before sending, so that neither a crash nor another instance sends a mail twice. */
async function claimNext(): Promise<Mail | undefined> {
  const [mail] = await db().$queryRaw<Mail[]>`
    UPDATE "Mail" SET status = 'sending', attempts = attempts + 1, "attemptAt" = now()
    WHERE id = (
      SELECT id FROM "Mail" WHERE status = 'queued' AND "attemptAt" <= now()
      -- Someone is waiting for a link, but nobody for a reminder.
      ORDER BY "onceKey" IS NOT NULL, "attemptAt" LIMIT 1 FOR UPDATE SKIP LOCKED)
    RETURNING id, "to", subject, text, attempts, "unsubscribeUrl"`;
  return mail;
}

async function attempt({ id, to, subject, text, attempts, unsubscribeUrl }: Mail): Promise<Partial<Mail>> {
  const host = new URL(publicUrl('/')).hostname;
  try {
    await smtpTransport().sendMail({
      from: process.env.MAIL_FROM || { name: 'Vindtal', address: `vindtal@${host}` },
      to: { name: '', address: to },
      messageId: `<${id}@${host}>`,
      subject,
      text,
      headers: unsubscribeUrl
        ? { 'List-Unsubscribe': `<${unsubscribeUrl}>`, 'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click' }
        : {},
    });
    return { status: 'sent', text: '', lastError: null };
  } catch (failure) {
    const { message, responseCode, code, command } = failure as SmtpFailure;
    const wait = isFinal(failure as SmtpFailure) ? undefined : RETRY_SECONDS[attempts - 1];
    // The server's own words may quote the address, so they are for the outbox only.
    log.warn({ mailId: id, attempts, code, command, responseCode, retried: Boolean(wait) }, 'mail.failed');
    const lastError = message.replace(/\p{Cc}/gu, ' ').slice(0, 500);
    return wait
      ? { status: 'queued', attemptAt: new Date(Date.now() + wait * 1000), lastError }
      : { status: 'failed', lastError };
  }
}

/** Sends the mail that is due. */
export async function deliverMail(): Promise<void> {
  if (!(await mailIsSent())) return;
  // Whether these got out before the crash is unknown, so an admin decides.
  await db().mail.updateMany({
    where: { status: 'sending', attemptAt: { lt: new Date(Date.now() - ABANDONED_MS) } },
    data: { status: 'failed', lastError: null },
  });
  for (let sent = 0; sent < MAILS_PER_ROUND; sent++) {
    const mail = await claimNext();
    if (!mail) return;
    const outcome = await attempt(mail);
    await db().mail.updateMany({ where: { id: mail.id }, data: outcome });
    if (outcome.status === 'queued') return;
  }
}
