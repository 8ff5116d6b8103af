import { writeFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { useTestDatabase } from '@/lib/testing/database';
import { db } from './client';
import { withConnection } from './connection';
import { databaseTrouble } from './trouble';

useTestDatabase();

const troubleOf = (work) =>
  work.then(
    () => 'no failure',
    (failure) => databaseTrouble(failure)?.code ?? null,
  );

test('a full disk is named, however it is met', async () => {
  await db().$executeRawUnsafe(`CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql
    AS 'BEGIN RAISE disk_full; END'`);
  await db().$executeRaw`CREATE TRIGGER no_room BEFORE INSERT ON "Setting" EXECUTE FUNCTION no_room()`;
  const data = { key: 'a', value: 1 };
  const insert = `INSERT INTO "Setting" (key, value) VALUES ('a', '1')`;
  expect([
    await troubleOf(db().setting.create({ data })),
    await troubleOf(db().$transaction((tx) => tx.setting.createMany({ data }))),
    await troubleOf(db().$executeRawUnsafe(insert)),
    await troubleOf(withConnection(process.env.DATABASE_URL, (client) => client.query(insert))),
  ]).toEqual(Array(4).fill('diskFull'));
});

test.runIf(process.platform === 'linux')('so is a file without room', async () => {
  expect(await troubleOf(writeFile('/dev/full', 'x'))).toBe('diskFull');
});

test('a connection that the server ends is named, and a faulty query is not', async () => {
  expect(await troubleOf(db().$executeRaw`SELECT pg_terminate_backend(pg_backend_pid())`)).toBe(
    'databaseDown',
  );
  expect(await troubleOf(db().$executeRaw`SELECT 1 / 0`)).toBeNull();
});
