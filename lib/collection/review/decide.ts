import { audit } from '@/lib/access/audit';
import { authorize, type Actor } from '@/lib/access/permissions';
import { db, type Transaction } from '@/lib/db/client';
import { error, Refusal } from '@/lib/i18n/problem';
import { publicUrl } from '@/lib/mail/public-url';
import { queueMail } from '@/lib/mail/queue';
import { noteText, holdTurbine, recordStep, reviewOf, type ReviewKey } from './reviews';

export const DECISIONS = ['accepted', 'asked', 'excluded', 'reinstated'] as const;

export interface Decision extends ReviewKey {
  step: (typeof DECISIONS)[number];
  /** The question, or the reason for an exclusion. The owner reads it. */
  text?: string;
  /** What the analyst saw: the report's version, and how many notes its review had. */
  version: number;
  noteCount: number;
}

/** Mail is not private enough for the question itself, which may well name amounts. */
async function tellOwner(tx: Transaction, { gsrn, year, ownerId }: ReviewKey): Promise<void> {
  const values = { gsrn, year: String(year), link: publicUrl(`/my/${gsrn}?year=${year}`) };
  for (const user of await tx.user.findMany({
    where: { active: true, memberships: { some: { ownerId } } },
  })) {
    await queueMail(tx, user, (t) => ({
      subject: t('review.mail.subject', values),
      body: t('review.mail.body', values),
    }));
  }
}

/** Refused if the report has changed, or someone has taken another step, since the analyst saw it. */
export async function decide(actor: Actor, decision: Decision): Promise<void> {
  authorize(actor, 'review');
  const { gsrn, year, ownerId, step } = decision;
  const text = step === 'asked' || step === 'excluded' ? noteText(decision.text) : null;
  await db().$transaction(async (tx) => {
    await holdTurbine(tx, gsrn);
    const review = await reviewOf(tx, decision);
    const current = review ?? (await tx.costReport.findFirst({ where: { gsrn, year, ownerId } }));
    const isAsSeen =
      current?.version === decision.version && (review?.notes.length ?? 0) === decision.noteCount;
    const impossible = [review?.excluded ? 'accepted' : 'reinstated', review?.deleted && 'asked'];
    if (!isAsSeen || impossible.includes(step)) throw new Refusal(error('reviewOutdated'));

    await recordStep(tx, decision, step, text);
    if (step === 'asked') await tellOwner(tx, decision);
    await audit(tx, actor, `review.${step}`, `${gsrn} ${year} v${decision.version}`);
  });
}
