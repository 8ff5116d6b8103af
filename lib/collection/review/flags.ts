import { storedSlips } from '@/lib/costs/slips';
import { db } from '@/lib/db/client';
import { getSetting } from '@/lib/db/settings';
import { warning, type Problem } from '@/lib/i18n/problem';
import { dueYear } from '@/lib/units/years';
import { outliers, type Outlier } from './outliers';
import { reviewId, type ReviewKey } from './reviews';
import { slipCandidates } from './slip-candidates';

export interface Reasons {
  slips: Problem[];
  outlier: Outlier | null;
}

type Flags = ReadonlyMap<string, ReviewKey & Reasons>;

/** 0.1.0 had no open years, and took a split bill for a whole one. A migration has marked the likely ones. */
function loneBills(): Promise<ReviewKey[]> {
  return db()
    .$queryRaw`SELECT gsrn, year::int, "ownerId" FROM "CostReport" WHERE "loneBillVersion" = version`;
}

async function findFlags(): Promise<Flags> {
  const [candidates, far, bills] = await Promise.all([slipCandidates(), outliers(), loneBills()]);
  const slipped = new Map((await storedSlips(db(), candidates)).map((each) => [each.gsrn + each.year, each]));
  const flags = new Map<string, ReviewKey & Reasons>();
  for (const key of candidates) {
    const slips = slipped.get(key.gsrn + key.year)?.slips;
    if (slips) flags.set(reviewId(key), { ...key, slips, outlier: null });
  }
  for (const key of bills) {
    const slips = flags.get(reviewId(key))?.slips.filter(({ field }) => field !== 'totalOre') ?? [];
    flags.set(reviewId(key), {
      ...key,
      slips: [warning('looksLikeLoneBill', { field: 'totalOre' }), ...slips],
      outlier: null,
    });
  }
  for (const { gsrn, year, ownerId, ...outlier } of far) {
    const key = { gsrn, year, ownerId };
    const flag = flags.get(reviewId(key));
    if (!flag?.outlier) flags.set(reviewId(key), { ...key, slips: flag?.slips ?? [], outlier });
  }
  return flags;
}

/** Changes with everything that a flag depends on. Revisions and notes are only ever added. */
async function fingerprint(): Promise<string> {
  const counts = await db().$queryRaw`
    SELECT (SELECT count(*)::int FROM "CostRevision") AS revisions,
      (SELECT count(*)::int FROM "ReviewNote" WHERE step IN ('excluded', 'reinstated')) AS exclusions,
      (SELECT array_agg(value ORDER BY year) FROM "PriceIndex") AS prices`;
  return JSON.stringify([counts, await getSetting('registerVersion'), dueYear()]);
}

let kept: { print: string; flags: Promise<Flags> } | undefined;

/**
 * The reports that look wrong, by `reviewId`. They are found when asked for, so a save costs nothing more,
 * and kept until the data change. It checks no access, so the caller must.
 */
export async function currentFlags(): Promise<Flags> {
  const print = await fingerprint();
  if (kept?.print !== print) {
    kept = { print, flags: findFlags() };
    kept.flags.catch(() => (kept = undefined));
  }
  return kept.flags;
}
