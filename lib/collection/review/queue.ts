import { authorize, type Actor } from '@/lib/access/permissions';
import type { ReportKey } from '@/lib/costs/report';
import { turbineWithCosts, type TurbineWithCosts } from '@/lib/costs/turbine-costs';
import { db } from '@/lib/db/client';
import { currentFlags, type Reasons } from './flags';
import { reviewId, reviewOf, REVIEWS, type Review, type ReviewKey } from './reviews';
import { stageOf, type List, type Stage } from './stage';

/** All that an analyst needs to judge one report. */
export interface Case extends Review, Reasons {
  stage: Stage;
  ownerName: string;
  /** Whether a question would reach anyone. */
  ownerHasUser: boolean;
  /** With this year and its neighbours only; null if the turbine no longer has an owner. */
  turbine: TurbineWithCosts | null;
}

const NEIGHBOURING_YEARS = 2;
const UNTOUCHED = { lastStep: null, changed: false, deleted: false, excluded: false };

/** Each list, newest year first. An excluded report is also in the list of whatever it waits for. */
export async function reviewLists(actor: Actor): Promise<Record<List, ReviewKey[]>> {
  authorize(actor, 'review');
  const [flags, reviews] = await Promise.all([
    currentFlags(),
    db().$queryRaw<Omit<Review, 'notes'>[]>`SELECT * FROM ${REVIEWS}`,
  ]);
  const reviewed = new Set(reviews.map(reviewId));
  const untouched = [...flags.values()].filter((flag) => !reviewed.has(reviewId(flag)));
  const all = [...reviews, ...untouched.map((flag) => ({ ...flag, ...UNTOUCHED }))];
  all.sort((a, b) => b.year - a.year || (a.gsrn < b.gsrn ? -1 : 1));

  const lists: Record<List, ReviewKey[]> = { todo: [], asked: [], answered: [], excluded: [] };
  for (const each of all) {
    const key = { gsrn: each.gsrn, year: each.year, ownerId: each.ownerId };
    const stage = stageOf(each, flags.has(reviewId(key)));
    if (stage !== 'settled') lists[stage].push(key);
    if (each.excluded && !each.deleted) lists.excluded.push(key);
  }
  return lists;
}

async function caseOf(actor: Actor, key: ReviewKey, reasons: Reasons | undefined): Promise<Case> {
  // The version is read before the figures, so that a save in between makes a decision outdated, never blind.
  const review = (await reviewOf(db(), key)) ?? {
    ...key,
    ...UNTOUCHED,
    notes: [],
    version: (await db().costReport.findFirst({ where: key, select: { version: true } }))?.version ?? 0,
  };
  const [turbine, owner] = await Promise.all([
    turbineWithCosts(actor, key.gsrn),
    db().owner.findUniqueOrThrow({
      where: { id: key.ownerId },
      select: { name: true, memberships: { where: { user: { active: true } }, take: 1 } },
    }),
  ]);
  const years = turbine?.years.filter(({ year }) => Math.abs(year - key.year) <= NEIGHBOURING_YEARS) ?? [];
  return {
    ...review,
    slips: reasons?.slips ?? [],
    outlier: reasons?.outlier ?? null,
    stage: stageOf(review, reasons !== undefined),
    ownerName: owner.name,
    ownerHasUser: owner.memberships.length > 0,
    turbine: turbine && { ...turbine, years },
  };
}

export async function casesOf(actor: Actor, keys: ReviewKey[]): Promise<Case[]> {
  authorize(actor, 'review');
  const flags = await currentFlags();
  return Promise.all(keys.map((key) => caseOf(actor, key, flags.get(reviewId(key)))));
}

/** Any stored report, flagged or not. */
export async function caseOfReport(actor: Actor, { gsrn, year }: ReportKey): Promise<Case | undefined> {
  authorize(actor, 'review');
  const select = { gsrn: true, year: true, ownerId: true };
  return (await casesOf(actor, await db().costReport.findMany({ where: { gsrn, year }, select })))[0];
}
