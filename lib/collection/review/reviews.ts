import type { ReportKey } from '@/lib/costs/report';
import { textProblems } from '@/lib/costs/report-rules';
import { Prisma, type Transaction } from '@/lib/db/client';
import type { ReviewStep } from '@/lib/db/generated/enums';
import { error, Refusal } from '@/lib/i18n/problem';
import type { Standing } from './stage';

/** A year that is deleted and then sold can have been reported by two owners, each with their own review. */
export interface ReviewKey extends ReportKey {
  ownerId: string;
}

export interface Note {
  step: ReviewStep;
  text: string | null;
  at: string;
}

export interface Review extends ReviewKey, Standing {
  /** The latest revision by this owner. */
  version: number;
  /** Oldest first. */
  notes: Note[];
}

export const reviewId = ({ gsrn, year, ownerId }: ReviewKey): string => `${gsrn}/${year}/${ownerId}`;

/** The reviews `v`, as rows of `Review` without the notes. */
export const REVIEWS = Prisma.sql`(
  SELECT v.gsrn, v.year::int, v."ownerId", v."lastStep", v."excludedAt" IS NOT NULL AS excluded,
    latest.version, latest.version <> v.version AS changed, latest.deleted
  FROM "Review" v, LATERAL (
    SELECT version, "values" IS NULL OR open AS deleted FROM "CostRevision"
    WHERE gsrn = v.gsrn AND year = v.year AND "ownerId" = v."ownerId" ORDER BY version DESC LIMIT 1
  ) latest
) v`;

/** The reviews that meet a condition on `v`, newest year first. It checks no access, so the caller must. */
export function reviewsWhere(tx: Transaction, condition: Prisma.Sql): Promise<Review[]> {
  return tx.$queryRaw`
    SELECT v.*, (
      SELECT coalesce(json_agg(json_build_object('step', step, 'text', text, 'at', at) ORDER BY id), '[]')
      FROM "ReviewNote" WHERE gsrn = v.gsrn AND year = v.year AND "ownerId" = v."ownerId"
    ) AS notes
    FROM ${REVIEWS} WHERE ${condition} ORDER BY v.year DESC, v.gsrn`;
}

export async function reviewOf(tx: Transaction, key: ReviewKey): Promise<Review | undefined> {
  const isIt = Prisma.sql`v.gsrn = ${key.gsrn} AND v.year = ${key.year}::int AND v."ownerId" = ${key.ownerId}::uuid`;
  return (await reviewsWhere(tx, isIt))[0];
}

/** Saves share-lock the same rows, so neither a save nor another step gets in before the transaction ends. */
export async function holdTurbine(tx: Transaction, gsrn: string): Promise<void> {
  await tx.$executeRaw`SELECT FROM "Ownership" WHERE gsrn = ${gsrn} ORDER BY "fromYear" FOR UPDATE`;
}

export async function recordStep(
  tx: Transaction,
  { gsrn, year, ownerId, version }: ReviewKey & { version: number },
  step: ReviewStep,
  text: string | null,
): Promise<void> {
  const key = { gsrn, year, ownerId };
  const exclusion =
    step === 'excluded' ? { excludedAt: new Date() } : step === 'reinstated' ? { excludedAt: null } : null;
  const state = { lastStep: step, version, ...exclusion };
  await tx.review.upsert({ where: { gsrn_year_ownerId: key }, create: { ...key, ...state }, update: state });
  await tx.reviewNote.createMany({ data: { ...key, step, version, text } });
  if (exclusion) await tx.costReport.updateMany({ where: key, data: exclusion });
}

/** A question, an answer or a reason as it is stored, or a refusal for the field `text`. */
export function noteText(typed = ''): string {
  const text = typed.replaceAll('\r\n', '\n').trim();
  const problems = text ? textProblems(text, 'text') : [error('fieldRequired', { field: 'text' })];
  if (problems.length > 0) throw new Refusal(problems);
  return text;
}
