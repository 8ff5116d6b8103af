import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { db, type Transaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import type { IndexSource, IndexValue } from './index-value';
import { replaceJointMeters } from './joint-meters';
import { computeOwnIndex } from './own-index';
import { replaceModelYears } from './peers-store';
import { referenceTurbines } from './reference-turbines';

/** How often the server looks for work. */
export const WIND_INDEX_POLL_MS = 250;
const LONGEST_REFRESH_MS = 10 * 60_000;

export async function replaceIndex(
  tx: Transaction,
  source: IndexSource,
  values: IndexValue[],
): Promise<void> {
  await tx.windIndex.deleteMany({ where: { source } });
  await tx.$executeRaw`
    INSERT INTO "WindIndex" SELECT * FROM json_populate_recordset(NULL::"WindIndex",
      ${JSON.stringify(values.map((value) => ({ source, borrowed: false, ...value })))}::json)`;
}

async function recompute(tx: Transaction): Promise<void> {
  await lock(tx, 'windIndex');
  // Before the register is read: a change that commits after this keeps its mark.
  const { count } = await tx.windIndexBacklog.deleteMany();
  if (count === 0) return;
  await replaceIndex(tx, 'own', await computeOwnIndex(await referenceTurbines(tx)));
  await replaceModelYears(tx);
  await replaceJointMeters(tx);
}

/** This process's callers wait in line here, rather than at the lock with a connection each. */
const inTurn = pLimit(1);

/**
 * Resolves once our own index reflects the register. The server calls it in the background, so a reader
 * as a rule finds nothing to do; otherwise it waits for whoever is computing, or does the work itself.
 */
export async function refreshWindIndex(): Promise<void> {
  if (!(await db().windIndexBacklog.findFirst())) return;
  // In the web server, give the background job time to begin, so that the fit stays off this thread.
  if (process.env.NEXT_RUNTIME) await sleep(2 * WIND_INDEX_POLL_MS);
  await inTurn(() => db().$transaction(recompute, { timeout: LONGEST_REFRESH_MS }));
}
