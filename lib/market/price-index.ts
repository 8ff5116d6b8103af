import { audit } from '@/lib/access/audit';
import { authorize, type Actor } from '@/lib/access/permissions';
import { db, type Transaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { error, Refusal, type Problem } from '@/lib/i18n/problem';
import type { PriceIndex } from './fixed-prices';

export const LAST_SHIPPED_YEAR = 2025;

/** Wider than any year since 1977, and narrow enough to catch a percentage or another base year. */
const YEARLY_CHANGE = { least: 0.95, most: 1.15 };

export async function priceIndex(tx: Transaction = db()): Promise<PriceIndex> {
  const rows = await tx.priceIndex.findMany({ orderBy: { year: 'asc' } });
  return new Map(rows.map(({ year, value }) => [year, value]));
}

function problemWith(index: PriceIndex, year: number, value: number, thisYear: number): Problem | null {
  const refuse = (code: Problem['code'], named: number): Problem =>
    error(code, { field: 'year', values: { year: String(named) } });
  const before = index.get(year - 1);
  if (year <= LAST_SHIPPED_YEAR) return refuse('priceYearShipped', LAST_SHIPPED_YEAR);
  if (before === undefined) return refuse('priceYearGap', Math.max(...index.keys()) + 1);
  if (year > thisYear) return refuse('priceYearAhead', year);

  const [least, most] = [before * YEARLY_CHANGE.least, before * YEARLY_CHANGE.most];
  if (value >= least && value <= most) return null;
  return error('priceIndexImplausible', {
    field: 'value',
    values: { year: String(year - 1), before, least, most },
  });
}

/** Adds the next year, or corrects one that was added. */
export async function setPriceIndex(
  actor: Actor | null,
  { year, value }: { year: number; value: number },
  today = new Date(),
): Promise<void> {
  authorize(actor, 'administer');
  await db().$transaction(async (tx) => {
    await lock(tx, 'priceIndex');
    const index = await priceIndex(tx);
    const problem = problemWith(index, year, value, today.getFullYear());
    if (problem) throw new Refusal(problem);
    await tx.priceIndex.upsert({ where: { year }, create: { year, value }, update: { value } });
    await audit(tx, actor, 'priceIndex.set', `${year}=${value}`);
  });
}
