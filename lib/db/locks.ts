import type { Transaction } from './client';

type LockName = 'admins' | 'import' | 'ownership' | 'priceIndex' | 'uploads' | 'windIndex';

/** Waits for a named lock and holds it to the end of the transaction, across all instances. */
export async function lock(tx: Transaction, name: LockName): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext(${`vindtal.${name}`}))`;
}
