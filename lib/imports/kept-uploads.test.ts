import { afterEach, beforeAll, expect, test } from 'vitest';
import { db } from '@/lib/db/client';
import { databaseTrouble } from '@/lib/db/trouble';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, refusalOf, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { findImport } from './history';
import { discardImport, queueImport } from './queue';
import { runImport } from './run-import';

useTestDatabase();

const MB = 2 ** 20;
const fileOf = (megabytes) => ({ name: 'large.csv', bytes: new Uint8Array(megabytes * MB) });
let a, colleagueOfA, b;

/** An earlier upload that says it is this large. */
async function holding({ userId }, megabytes) {
  const files = { create: { position: 0, name: 'a.csv', size: megabytes * MB, content: new Uint8Array(1) } };
  return (await db().import.create({ data: { status: 'previewed', userId, files } })).id;
}

beforeAll(async () => {
  const rows = [`${gsrn(1)},A,2010,50000`, `${gsrn(2)},B,2010,50000`, `${gsrn(3)},A,2010,50000`];
  await store(registerFile(3), csvFile('costs.csv', 'gsrn,owner,year,total', ...rows));
  [a, colleagueOfA, b] = [await userFor('A'), await userFor('A'), await userFor('B')];
});
afterEach(() => db().import.deleteMany());

test.each([
  ['a PDF', false, ['%PDF-1.7']],
  ['a wrong amount', false, ['gsrn;year;total', `${gsrn(1)};2020;12abc`]],
  ['unknown columns', true, ['Sæson;Smeden;Tryghed', '2020;10.000;30.000']],
  ['no turbine number', true, ['År;Service', '2020;20.000']],
  ['a number with two readings', true, ['gsrn,År,Service,Udetid', `${gsrn(1)},2020,50000,1.234`]],
])('a file refused for %s is kept to be asked about: %s', async (_, kept, lines) => {
  const id = await queueImport(a, [csvFile('costs.csv', ...lines)]);
  await runImport(id);
  expect(await findImport(a, id)).toMatchObject({ status: 'refused', discardable: kept });
  expect(await db().importFile.count({ where: { content: { not: null } } })).toBe(kept ? 1 : 0);
});

test('an owner’s logins share 50 MB, even when they send at once, and discarding makes room', async () => {
  expect(await refusalOf(queueImport(a, [fileOf(51)]))).toEqual(['uploadPastQuota']);
  const earlier = await holding(a, 45);
  const sent = [a, colleagueOfA, a, colleagueOfA].map((user) => refusalOf(queueImport(user, [fileOf(3)])));
  expect((await Promise.all(sent)).flat()).toEqual(Array(3).fill('ownUploadsFull'));
  expect(await refusalOf(queueImport(b, [fileOf(3)]))).toEqual([]);
  await discardImport(a, earlier);
  expect(await refusalOf(queueImport(colleagueOfA, [fileOf(3)]))).toEqual([]);
});

test('the installation keeps 500 MB, the last 100 of them for small uploads', async () => {
  await holding(a, 399);
  expect(await refusalOf(queueImport(b, [fileOf(2)]))).toEqual(['allUploadsFull']);
  await holding(a, 100);
  expect(await refusalOf(queueImport(b, [fileOf(1)]))).toEqual([]);
  expect(await refusalOf(queueImport(b, [fileOf(1)]))).toEqual(['allUploadsFull']);
});

test('only a user’s latest 50 refusals keep their reports', async () => {
  const refusal = (day) => ({
    status: 'refused',
    userId: a.userId,
    report: { day },
    createdAt: new Date(2020, 0, day),
  });
  await db().import.createMany({ data: Array.from({ length: 52 }, (_, index) => refusal(index + 1)) });
  await queueImport(a, [csvFile('a.csv', 'a')]);
  const refused = await db().import.findMany({ where: { status: 'refused' }, orderBy: { createdAt: 'asc' } });
  expect(refused.slice(0, 3).map(({ report }) => report)).toEqual([null, null, { day: 3 }]);
});

test('an upload that meets a full disk fails as one, and leaves nothing behind', async () => {
  await db().$executeRaw`CREATE FUNCTION no_space() RETURNS trigger LANGUAGE plpgsql
    AS 'BEGIN RAISE disk_full; END'`;
  await db().$executeRaw`CREATE TRIGGER no_space BEFORE INSERT ON "ImportFile" EXECUTE FUNCTION no_space()`;
  expect(await queueImport(a, [fileOf(1)]).catch(databaseTrouble)).toMatchObject({ code: 'diskFull' });
  expect(await db().import.count()).toBe(0);
});
