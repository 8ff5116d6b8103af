import { audit } from '@/lib/access/audit';
import { authorize, type Actor } from '@/lib/access/permissions';
import { db, type Transaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { warning, type Problem } from '@/lib/i18n/problem';
import { markWindIndexStale } from '@/lib/register/cache';
import type { ChangeCounts } from '@/lib/register/store/changes';
import { yearRanges } from '@/lib/units/years';
import { replaceIndex } from '../index-store';
import { type IndexValue } from '../index-value';
import { completeIndex, keyOf } from './complete';
import type { IndexFile } from './read';

/** What the admin should know before the official index takes the place of ours. */
async function gaps(tx: Transaction, values: IndexValue[]): Promise<Problem[]> {
  const covered = values.filter(({ month }) => !month).map(({ year }) => year);
  const lacking = await tx.yearlyProduction.groupBy({ by: ['year'], where: { year: { notIn: covered } } });
  const problems: Problem[] = [];
  if (lacking.length > 0)
    problems.push(
      warning('indexLacksYears', { values: { years: yearRanges(lacking.map(({ year }) => year)) } }),
    );
  if (!values.some(({ month }) => month) && (await tx.monthlyProduction.findFirst()))
    problems.push(warning('indexLacksMonths'));
  return problems;
}

/** Replaces the official index as a whole, because its editions need not have the same normal year. */
export async function storeOfficialIndex(
  tx: Transaction,
  files: IndexFile[],
): Promise<ChangeCounts & { problems: Problem[] }> {
  const { values, problems } = completeIndex(files.flatMap(({ readings }) => readings));
  await lock(tx, 'import');
  const stored = await tx.windIndex.findMany({ where: { source: 'official', borrowed: false } });
  const before = new Map(stored.map((value) => [keyOf(value), value.value]));
  await replaceIndex(tx, 'official', values);
  await markWindIndexStale(tx);

  const counts: ChangeCounts = { new: 0, changed: 0, unchanged: 0 };
  for (const value of values.filter(({ borrowed }) => !borrowed)) {
    const old = before.get(keyOf(value));
    counts[old === undefined ? 'new' : old === value.value ? 'unchanged' : 'changed']++;
    before.delete(keyOf(value));
  }
  counts.changed += before.size;
  if (before.size > 0) problems.push(warning('indexValuesDropped', { values: { count: before.size } }));
  return { ...counts, problems: [...problems, ...(await gaps(tx, values))] };
}

/** Goes back to our own index. */
export async function removeOfficialIndex(actor: Actor): Promise<void> {
  authorize(actor, 'administer');
  await db().$transaction(async (tx) => {
    await lock(tx, 'import');
    const { count } = await tx.windIndex.deleteMany({ where: { source: 'official' } });
    if (count === 0) return;
    await markWindIndexStale(tx);
    await audit(tx, actor, 'windIndex.remove', 'official');
  });
}
