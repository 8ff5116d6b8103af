import type { Transaction } from '@/lib/db/client';

/**
 * Publishing and opening each test against the other, so they take turns.
 * A table lock takes no snapshot, so what follows sees the work of whoever held it first.
 */
export async function lockReleases(tx: Transaction): Promise<void> {
  await tx.$executeRaw`LOCK TABLE "Release" IN SHARE ROW EXCLUSIVE MODE`;
}
