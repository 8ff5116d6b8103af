import { audit } from '@/lib/access/audit';
import { authorize, readableBy, writableBy, type Actor } from '@/lib/access/permissions';
import type { ReportKey } from '@/lib/costs/report';
import { db, Prisma, type Transaction } from '@/lib/db/client';
import { error, Refusal } from '@/lib/i18n/problem';
import { noteText, holdTurbine, recordStep, reviewsWhere, type Note, type Review } from './reviews';
import { stageOf, type Stage } from './stage';

/** A review as its owner sees it: what people have written, and nothing about flags. */
export interface Thread extends ReportKey {
  stage: Stage;
  excluded: boolean;
  notes: Note[];
}

const { sql } = Prisma;

const STILL_HELD = sql`EXISTS (
  SELECT FROM "Ownership" s WHERE s.gsrn = v.gsrn AND s."ownerId" = v."ownerId"
    AND v.year BETWEEN s."fromYear" AND coalesce(s."toYear", v.year))`;

/** The reviews that concern their owner, among those of `ownerIds`, or of everyone if that is undefined. */
function openToOwner(tx: Transaction, ownerIds: string[] | undefined, where: Prisma.Sql): Promise<Review[]> {
  const owned = ownerIds ? sql`v."ownerId" = ANY(${ownerIds}::uuid[])` : sql`true`;
  const concerns = sql`(v.excluded OR v."lastStep" IN ('asked', 'answered'))`;
  return reviewsWhere(tx, sql`${where} AND ${owned} AND ${concerns} AND ${STILL_HELD}`);
}

/** A turbine's years that are asked about, answered or excluded. */
export async function threadsOn(actor: Actor, gsrn: string): Promise<Thread[]> {
  authorize(actor, 'readCosts');
  const reviews = await openToOwner(db(), readableBy(actor).ownerId?.in, sql`v.gsrn = ${gsrn}`);
  return reviews.map((review) => ({
    gsrn,
    year: review.year,
    stage: stageOf(review, false),
    excluded: review.excluded,
    // That a report was accepted would tell that it stood out from other owners' reports.
    notes: review.notes.filter(({ step }) => step !== 'accepted'),
  }));
}

/** The years in which the owners that the actor acts for have a question to answer. */
export async function openQuestions(actor: Actor): Promise<ReportKey[]> {
  authorize(actor, 'readCosts');
  const reviews = await openToOwner(db(), actor.ownerIds, sql`v."lastStep" = 'asked' AND NOT v.changed`);
  return reviews.map(({ gsrn, year }) => ({ gsrn, year }));
}

/** Answers a question or an exclusion in words. An admin may do so on the owner's behalf. */
export async function answer(actor: Actor, { gsrn, year }: ReportKey, typed: string): Promise<void> {
  authorize(actor, 'writeCosts');
  const text = noteText(typed);
  await db().$transaction(async (tx) => {
    await holdTurbine(tx, gsrn);
    const isYear = sql`v.gsrn = ${gsrn} AND v.year = ${year}::int`;
    const [review] = await openToOwner(tx, writableBy(actor).ownerId?.in, isYear);
    if (!review) throw new Refusal(error('questionClosed'));
    await recordStep(tx, review, 'answered', text);
    await audit(tx, actor, 'review.answered', `${gsrn} ${year} v${review.version}`);
  });
}
