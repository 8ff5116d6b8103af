import { expect, test } from 'vitest';
import { COMMAND_LINE, type Actor } from '@/lib/access/permissions';
import { db, Prisma } from '@/lib/db/client';
import { importFiles } from '@/lib/imports/import-files';
import { markWindIndexStale } from '@/lib/register/cache';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, refusalOf, store } from '@/lib/testing/fixtures';
import { windIndexFor } from './index-in-use';
import { windIndexJoin } from './index-sql';
import { removeOfficialIndex } from './official/store';

useTestDatabase();

const HEADER =
  'Møllenummer (GSRN);Dato for oprindelig nettilslutning;Kapacitet (kW);Fabrikat;Kommune;Type af placering';
const OWNER: Actor = { userId: null, name: 'owner', role: 'owner', ownerIds: [] };
const rows = (first: number, count: number, rest: string) =>
  Array.from({ length: count }, (_, at) => `${gsrn(first + at)};${rest}`);
const yearsOf = async (region: number | null) =>
  Object.fromEntries(
    [...(await windIndexFor(region)).years].map(([year, value]) => [year, Number(value.toFixed(6))]),
  );
const warningsOf = async (...lines: string[]) =>
  (await importFiles(COMMAND_LINE, [csvFile('index.csv', ...lines)], { dryRun: true })).problems.map(
    ({ code }) => code,
  );

test('an empty register has no index', async () => {
  expect(await windIndexFor(4)).toEqual({
    source: 'own',
    region: 4,
    values: [],
    years: new Map(),
    months: new Map(),
  });
});

test('only whole years of large onshore turbines count', async () => {
  await store(
    csvFile(
      'register.csv',
      `${HEADER};2019;2020`,
      ...rows(1, 5, '2000-06-01;500;Eksempel;573 - Varde;LAND;900000;1100000'),
      ...rows(10, 9, '2019-09-01;500;Eksempel;573 - Varde;LAND;100000;1100000'),
      ...rows(20, 9, '2000-06-01;25;Eksempel;573 - Varde;LAND;50000;20000'),
      ...rows(30, 9, '2000-06-01;500;Eksempel;573 - Varde;HAV;900000;500000'),
    ),
  );
  expect(await yearsOf(null)).toEqual({ 2019: 90, 2020: 110 });
});

test('a preview leaves it alone, and every reader after an import gets the new index', async () => {
  const later = csvFile(
    'later.csv',
    `${HEADER};2021`,
    ...rows(1, 5, '2000-06-01;500;Eksempel;573 - Varde;LAND;1750000'),
  );
  await importFiles(COMMAND_LINE, [later], { dryRun: true });
  expect(await db().windIndexBacklog.count()).toBe(0);
  await store(later);
  const seen = await Promise.all(Array.from({ length: 30 }, () => yearsOf(1)));
  expect(seen).toEqual(Array(30).fill({ 2019: 72, 2020: 88, 2021: 140 }));
});

test('a change that commits after a refresh is not lost', async () => {
  await markWindIndexStale(db());
  await db().$transaction(async (tx) => {
    await tx.yearlyProduction.updateMany({ where: { year: 2021 }, data: { kwh: 1e6 } });
    await markWindIndexStale(tx);
    expect((await yearsOf(null))[2021]).toBe(140);
  });
  expect(await yearsOf(null)).toEqual({ 2019: 90, 2020: 110, 2021: 100 });
});

test('an official index goes first, and is never filled up with ours', async () => {
  const months = Array.from(
    { length: 12 },
    (_, at) => `2020-${String(at + 1).padStart(2, '0')};${at % 2 ? '0,7' : '0,9'};0,95`,
  );
  const file = csvFile('index.csv', 'Måned;Område 1;Gns.', ...months);
  expect((await importFiles(OWNER, [file])).problems).toMatchObject([{ code: 'indexNeedsAdmin' }]);
  const preview = await importFiles(COMMAND_LINE, [file], { dryRun: true });
  expect(preview.problems.find(({ code }) => code === 'indexLacksYears')?.examples[0]?.values).toEqual({
    years: '2019, 2021',
  });
  expect((await windIndexFor(1)).source).toBe('own');

  await store(file);
  expect((await windIndexFor(1)).months.get('2020-02')).toBe(70);
  expect([await yearsOf(1), await yearsOf(2), await yearsOf(null)]).toEqual([
    { 2020: 80 },
    { 2020: 95 },
    { 2020: 95 },
  ]);
  expect(
    await db().$queryRaw`SELECT wind.value FROM "YearlyProduction" p JOIN "Turbine" t USING (gsrn)
      ${windIndexJoin(Prisma.sql`p.year`)} WHERE gsrn = ${gsrn(1)} ORDER BY p.year`,
  ).toEqual([{ value: null }, { value: 80 }, { value: null }]);
});

test('a preview tells of dropped and contradicting values', async () => {
  expect(await warningsOf('År;Indeks', '2019;90', '2020;95', '2021;80')).toEqual(['indexValuesDropped']);
  expect(await warningsOf('År;Indeks', '2019;90', '2019;95')).toEqual(['indexConflict']);
});

test('an admin can go back to our own', async () => {
  expect(await refusalOf(removeOfficialIndex(OWNER))).toEqual(['forbidden']);
  await removeOfficialIndex(COMMAND_LINE);
  expect(await yearsOf(1)).toEqual({ 2019: 90, 2020: 110, 2021: 100 });
});
