import { authorize, type Actor } from '@/lib/access/permissions';
import { db, type Transaction } from '@/lib/db/client';
import type { MailStatus } from '@/lib/db/generated/enums';
import { getSetting } from '@/lib/db/settings';
import { isLocale } from '@/lib/i18n/locale';
import { translatorFor, type Translator } from '@/lib/i18n/translator';

export interface Recipient {
  email: string;
  name: string;
  /** Danish unless they have chosen otherwise. */
  locale: string | null;
}

export interface Letter {
  subject: string;
  /** Plain text, between the greeting and the signature. */
  body: string;
  /** Where a mail program's own unsubscribe button posts to. */
  unsubscribeUrl?: string;
}

export interface WaitingMail {
  id: string;
  to: string;
  subject: string;
  text: string;
  status: MailStatus;
  lastError: string | null;
  createdAt: Date;
}

/** The demo never sends, since anyone may be logged in to it. */
export async function mailIsSent(): Promise<boolean> {
  return Boolean(process.env.SMTP_URL) && !(await getSetting('sampleData'));
}

const oneLine = (text: string): string => text.replace(/[\p{Cc}\s]+/gu, ' ').trim();

/** The whole mail as the recipient gets it. */
export function compose(
  to: Recipient,
  write: (t: Translator) => Letter,
): Omit<Letter, 'body'> & { text: string } {
  const t = translatorFor(isLocale(to.locale) ? to.locale : 'da');
  const { subject, body, unsubscribeUrl } = write(t);
  const text = [t('mail.greeting', { name: oneLine(to.name) }), body, t('mail.signature')].join('\n\n');
  return { subject: oneLine(subject), text, unsubscribeUrl };
}

/**
 * Queues a mail in the transaction that gives rise to it. With `onceKey` it does nothing, and returns
 * false, if a mail with that key has ever been queued.
 */
export async function queueMail(
  tx: Transaction,
  to: Recipient,
  write: (t: Translator) => Letter,
  onceKey?: string,
): Promise<boolean> {
  const { count } = await tx.mail.createMany({
    data: { to: to.email, onceKey, ...compose(to, write) },
    skipDuplicates: true,
  });
  return count > 0;
}

const NOT_GONE = { status: { in: ['queued', 'failed'] satisfies MailStatus[] } };

/** Newest first. Without SMTP, this is where the admin finds the links to pass on. */
export function waitingMail(actor: Actor): Promise<WaitingMail[]> {
  authorize(actor, 'administer');
  return db().mail.findMany({ where: NOT_GONE, orderBy: { createdAt: 'desc' }, take: 5000 });
}

export async function settleMail(actor: Actor, id: string, how: 'passedOn' | 'retry'): Promise<void> {
  authorize(actor, 'administer');
  await db().mail.updateMany({
    where: { id, ...NOT_GONE },
    data:
      how === 'retry'
        ? { status: 'queued', attempts: 0, attemptAt: new Date() }
        : { status: 'passedOn', text: '' },
  });
}
