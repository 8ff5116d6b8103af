import { PrismaPg } from '@prisma/adapter-pg';
import { Prisma, PrismaClient } from './generated/client';
import { endPool, pool } from './pool';

export { Prisma };
export type Transaction = Prisma.TransactionClient;

// Next.js evaluates this module once per bundle; the process should still have one client.
const shared = globalThis as { vindtalDb?: PrismaClient };

export function db(): PrismaClient {
  shared.vindtalDb ??= new PrismaClient({
    adapter: new PrismaPg(pool()),
    transactionOptions: { maxWait: 20_000, timeout: 60_000 },
  });
  return shared.vindtalDb;
}

export async function disconnect(): Promise<void> {
  const client = shared.vindtalDb;
  delete shared.vindtalDb;
  await client?.$disconnect();
  await endPool();
}
