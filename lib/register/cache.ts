import { randomUUID } from 'node:crypto';
import type { Transaction } from '@/lib/db/client';
import { getSetting, putSetting } from '@/lib/db/settings';

/** Whatever changes turbines or their production calls this in its transaction. */
export function markRegisterChanged(tx: Transaction): Promise<void> {
  return putSetting(tx, 'registerVersion', randomUUID());
}

/**
 * Keeps a result until the register changes, at the cost of one look-up by key.
 * The version is in the database, so every instance sees an import at the moment it commits.
 */
export function cachedByRegister<Result>(load: (version: string) => Promise<Result>): () => Promise<Result> {
  let kept: { version: string; result: Promise<Result> } | undefined;
  return async () => {
    const version = await getSetting('registerVersion');
    if (!version || kept?.version !== version) {
      kept = { version, result: load(version) };
      kept.result.catch(() => (kept = undefined));
    }
    return kept.result;
  };
}

/** Call it in the transaction that changes production, a turbine's master data, or the index in use. */
export async function markWindIndexStale(tx: Transaction): Promise<void> {
  await tx.windIndexBacklog.create({ data: {} });
}
