import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { freeze } from '@/lib/testing/freeze';
import { db, disconnect } from './client';
import { databaseUrl, openDataFolder } from './embedded/data-folder';
import { startServer } from './embedded/server';
import { databaseTrouble } from './trouble';

let folder, postgres;
beforeAll(async () => {
  folder = openDataFolder(fs.mkdtempSync(path.join(tmpdir(), 'vindtal-pool-')));
  postgres = await startServer(folder, { durable: false });
  process.env.DATABASE_URL = databaseUrl(folder, postgres.port);
  await db().$executeRaw`CREATE TABLE "Setting" (key text, value jsonb)`;
});
afterAll(async () => {
  await disconnect();
  await postgres.stop();
  fs.rmSync(folder.path, { recursive: true });
});

const outcome = (work) =>
  work.then(
    () => 'done',
    (failure) => databaseTrouble(failure)?.code ?? failure,
  );
/** More than the pool has connections. */
const crowd = () =>
  Promise.all(
    Array.from({ length: 5 }).flatMap(() => [
      outcome(db().setting.count()),
      outcome(db().$executeRaw`SELECT`),
      outcome(db().$transaction((tx) => tx.setting.count())),
    ]),
  );

test('a slow query is left to finish', async () => {
  expect(await outcome(db().$executeRaw`SELECT pg_sleep(7.5)`)).toBe('done');
});

test.runIf(process.platform === 'linux')(
  'a frozen database fails all that wait, and is used again once it thaws',
  async () => {
    await crowd();
    let thaw, frozenAt, waiting;
    try {
      const begun = db().$transaction(async (tx) => {
        [thaw, frozenAt, waiting] = [freeze(folder), Date.now(), crowd()];
        await tx.setting.count();
      });
      expect(await outcome(begun)).toBe('databaseSilent');
      expect([...(await waiting), ...(await crowd())]).toEqual(Array(30).fill('databaseSilent'));
      expect(Date.now() - frozenAt).toBeLessThan(10_000);
    } finally {
      thaw();
    }
    await expect.poll(crowd, { timeout: 30_000 }).toEqual(Array(15).fill('done'));
  },
);

test('a stopped database is named', async () => {
  await postgres.stop();
  expect(await crowd()).toEqual(Array(15).fill('databaseDown'));
});
