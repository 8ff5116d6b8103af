import { afterEach, expect, test } from 'vitest';
import { createTestDatabase } from '@/lib/testing/database';
import { db, disconnect } from './client';
import { withConnection } from './connection';

afterEach(disconnect);

test('times are in UTC and ISO, whatever the address asks for', async () => {
  const options = encodeURIComponent('-c TimeZone=Asia/Tokyo -c DateStyle=German -c work_mem=7MB');
  const url = (process.env.DATABASE_URL = `${await createTestDatabase('template0')}?options=${options}`);
  const sql = `SELECT timestamptz '2020-01-02 03:00Z'::text AS time, current_setting('work_mem') AS other`;
  const expected = [{ time: '2020-01-02 03:00:00+00', other: '7MB' }];
  expect(await db().$queryRawUnsafe(sql)).toEqual(expected);
  expect((await withConnection(url, (client) => client.query(sql))).rows).toEqual(expected);
});
