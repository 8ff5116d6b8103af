import { authorize, type Actor } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import type { MailStatus } from '@/lib/db/generated/enums';

export interface WaitingMail {
  id: string;
  to: string;
  subject: string;
  text: string;
  status: MailStatus;
  lastError: string | null;
  createdAt: Date;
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
