import { expect, test } from 'vitest';
import { db } from '@/lib/db/client';
import { useTestDatabase } from '@/lib/testing/database';
import { describeFailure } from './log';

useTestDatabase();

test('a database error is logged by its code and place, without the values that it quotes', async () => {
  const failure = await db().$queryRaw`SELECT ${'731942 kr\n    at secret'}::text::int`.catch(
    (thrown) => thrown,
  );
  expect(failure.message).toContain('731942');
  expect(describeFailure(failure)).toMatchObject({
    database: '22P02',
    stack: expect.arrayContaining([expect.any(String)]),
  });
  expect(JSON.stringify(describeFailure(failure))).not.toMatch(/731942|secret/);
});
