import { expect, test } from 'vitest';
import { useTestDatabase } from '@/lib/testing/database';
import { db } from './client';
import { slowQuery } from './slow-query';

useTestDatabase();

test('more slow queries than connections leave room for others, and all finish', async () => {
  const queries = await db().$transaction(async (tx) => {
    await tx.$executeRaw`LOCK "Setting"`;
    const blocked = Array.from(
      { length: 15 },
      (_, n) => slowQuery`SELECT ${n}::int + count(*)::int AS n FROM "Setting"`,
    );
    const waiters = () =>
      db()
        .$queryRaw`SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
    await expect.poll(waiters, { timeout: 30_000 }).toHaveLength(4);
    return blocked;
  });
  expect((await Promise.all(queries)).map(([{ n }]) => n)).toEqual([...Array(15).keys()]);
});

test('a query that fails gives up its turn', async () => {
  for (let turn = 0; turn < 5; turn++) await expect(slowQuery`SELECT 1 / 0`).rejects.toThrow();
  expect(await slowQuery`SELECT 1 AS one`).toEqual([{ one: 1 }]);
});
