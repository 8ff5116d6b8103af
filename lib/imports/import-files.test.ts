import { beforeAll, expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { describeProblem } from '@/lib/i18n/describe-problem';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, refusalOf, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { findImport } from './history';
import { importFiles } from './import-files';
import { answerImport, confirmImport, discardImport, queueImport } from './queue';
import { runImport } from './run-import';

useTestDatabase();

const HEADER = 'gsrn,owner,owner_type,year,repair,service';
const costs = (...rows) => csvFile('costs.csv', HEADER, ...rows);
const report = (serial, year) =>
  db().costReport.findUnique({ where: { gsrn_year: { gsrn: gsrn(serial), year } } });
const errorsOf = ({ problems }) =>
  problems.filter(({ severity }) => severity === 'error').flatMap(({ examples }) => examples);
const counts = () =>
  Promise.all([db().turbine, db().owner, db().costReport, db().import].map((table) => table.count()));

let ownerA;
let ownerB;

beforeAll(async () => {
  await store(
    costs(`${gsrn(1)},A,cooperative,2019,100,200`, `${gsrn(2)},B,individual,2019,1,2`),
    registerFile(9),
  );
  [ownerA, ownerB] = [await userFor('A'), await userFor('B')];
});

test('a sheet creates its owners, each holding the turbine until another takes over', async () => {
  await store(
    costs(`${gsrn(3)},Seller,company,2015,1,`, `${gsrn(3)},Buyer,utility,2020,2,`, `${gsrn(3)},,,2017,3,`),
  );
  const spans = await db().ownership.findMany({
    where: { gsrn: gsrn(3) },
    include: { owner: true },
    orderBy: { fromYear: 'asc' },
  });
  expect(spans.map(({ owner, fromYear, toYear }) => [owner.name, owner.type, fromYear, toYear])).toEqual([
    ['Seller', 'company', 2015, 2019],
    ['Buyer', 'utility', 2020, null],
  ]);
  expect((await report(3, 2017)).ownerId).toBe(spans[0].ownerId);
});

test('repeating an import changes nothing', async () => {
  const again = await importFiles(COMMAND_LINE, [
    registerFile(9),
    costs(`${gsrn(1)}, a ,cooperative,2019,100,200`),
  ]);
  expect(again.register.turbines).toEqual({ new: 0, changed: 0, unchanged: 9 });
  expect(again.costs).toMatchObject({ reports: { new: 0, changed: 0, unchanged: 1 }, newOwners: [] });
  expect((await report(1, 2019)).version).toBe(1);
});

test('a preview tells what would change and stores nothing', async () => {
  const before = await counts();
  const preview = await importFiles(
    COMMAND_LINE,
    [registerFile(10), costs(`${gsrn(10)},New,company,2020,5,`)],
    { dryRun: true },
  );
  expect(preview).toMatchObject({
    outcome: 'previewed',
    register: { turbines: { new: 1 } },
    costs: { reports: { new: 1 }, newOwners: ['New'] },
  });
  expect(await counts()).toEqual(before);
});

test('one bad row keeps every file out, and is named in the reader’s language', async () => {
  const before = await counts();
  const result = await importFiles(COMMAND_LINE, [
    registerFile(10),
    costs(`${gsrn(4)},C,company,2020,5,`, `${gsrn(99)},C,company,2020,5,`),
  ]);
  expect(result.outcome).toBe('refused');
  expect(describeProblem(errorsOf(result)[0], 'da')).toContain(
    `costs.csv, række 3: Mølle ${gsrn(99)} findes ikke i registret`,
  );
  expect(await counts()).toEqual(before);
});

test.each([
  ['a year that nobody holds', [costs(`${gsrn(5)},,,2020,5,`)], 'yearWithoutOwner'],
  ['a year that another owner has reported', [costs(`${gsrn(1)},B,,2019,5,`)], 'ownershipHasReport'],
  [
    'two types for one owner',
    [costs(`${gsrn(5)},D,company,2019,5,`, `${gsrn(5)},D,utility,2020,5,`)],
    'ownerTypesDiffer',
  ],
  [
    'one year with different amounts in two files',
    [costs(`${gsrn(1)},,,2020,5,`), costs(`${gsrn(1)},,,2020,6,`)],
    'reportInTwoFiles',
  ],
  ['a file of another kind', [csvFile('shopping.csv', 'item,count', 'apples,3')], 'fileNotRecognised'],
])('refuses %s', async (_name, files, code) => {
  expect(errorsOf(await importFiles(COMMAND_LINE, files))[0]?.code).toBe(code);
});

test('a sheet leaves alone what it has no column for', async () => {
  await store(csvFile('a.csv', 'gsrn,year,repair,insurance,note', `${gsrn(1)},2021,10,20,kept`));
  await store(csvFile('b.csv', 'gsrn,year,repair,service', `${gsrn(1)},2021,,5`));
  expect(await report(1, 2021)).toMatchObject({
    repairOre: null,
    serviceOre: 500n,
    insuranceOre: 2000n,
    totalOre: 2500n,
    note: 'kept',
  });

  await store(csvFile('c.csv', 'gsrn,year,total', `${gsrn(1)},2021,25`));
  expect(await report(1, 2021)).toMatchObject({ itemised: true, totalOre: 2500n });
  await store(csvFile('d.csv', 'gsrn,year,total', `${gsrn(1)},2021,30`));
  expect(await report(1, 2021)).toMatchObject({ itemised: false, insuranceOre: null, totalOre: 3000n });
});

test('an owner can import neither the register nor another’s turbine, and cannot take it by naming an owner', async () => {
  expect(errorsOf(await importFiles(ownerA, [registerFile(1)]))[0].code).toBe('registerNeedsAdmin');
  const result = await importFiles(ownerA, [costs(`${gsrn(2)},A,,2019,5,`)], { dryRun: true });
  expect(result.costs).toBeNull();
  expect(errorsOf(result)).toMatchObject([{ code: 'yearNotYours', row: 2 }]);
});

async function previewed(actor, file) {
  const id = await queueImport(actor, [file]);
  await runImport(id);
  return id;
}

test('an upload is stored only once confirmed, and only by whoever sent it', async () => {
  const id = await previewed(ownerA, costs(`${gsrn(1)},,,2022,7,`));
  expect(await report(1, 2022)).toBeNull();
  expect(await findImport(ownerB, id)).toBeNull();
  expect(await refusalOf(confirmImport(ownerB, id))).toEqual(['forbidden']);

  await confirmImport(ownerA, id);
  await runImport(id);
  expect((await report(1, 2022)).totalOre).toBe(700n);
  expect(await refusalOf(discardImport(ownerA, id))).toEqual(['importMovedOn']);
  expect(await db().importFile.count({ where: { importId: id, content: { not: null } } })).toBe(0);
});

test('a year that someone saves between preview and confirmation is shown again, not overwritten', async () => {
  const id = await previewed(ownerA, costs(`${gsrn(1)},,,2023,7,`));
  await store(costs(`${gsrn(1)},,,2023,8,`));
  await confirmImport(ownerA, id);
  await runImport(id);

  expect((await report(1, 2023)).totalOre).toBe(800n);
  expect(await findImport(ownerA, id)).toMatchObject({
    status: 'previewed',
    report: {
      problems: [{ code: 'savedMeanwhile' }, { code: 'slipTooSmall' }],
      costs: { samples: [{ before: { totalOre: 800 } }] },
    },
  });
  await answerImport(ownerA, id, { numberLocale: 'da' });
  await runImport(id);
  await confirmImport(ownerA, id);
  await runImport(id);
  expect((await report(1, 2023)).totalOre).toBe(700n);
});
