import { PrismaPg } from '@prisma/adapter-pg';
import { Prisma, PrismaClient } from './generated/client';

export { Prisma };
export type Transaction = Prisma.TransactionClient;

// Next.js evaluates this module once per bundle; the process should still have one pool.
const shared = globalThis as { vindtalDb?: PrismaClient };

/** Connects on first use, so that `DATABASE_URL` can be set once the embedded server is up. */
export function db(): PrismaClient {
  shared.vindtalDb ??= new PrismaClient({
    adapter: new PrismaPg({ connectionString: process.env.DATABASE_URL, connectionTimeoutMillis: 10_000 }),
    transactionOptions: { maxWait: 20_000, timeout: 60_000 },
  });
  return shared.vindtalDb;
}

export async function disconnect(): Promise<void> {
  const client = shared.vindtalDb;
  delete shared.vindtalDb;
  await client?.$disconnect();
}
