import type { Transaction } from '@/lib/db/client';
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
