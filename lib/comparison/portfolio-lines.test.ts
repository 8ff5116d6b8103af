import { beforeAll, expect, test } from 'vitest';
import { holdingsOf } from '@/lib/costs/holdings';
import { saveYears } from '@/lib/costs/save';
import { db } from '@/lib/db/client';
import { formatFor } from '@/lib/i18n/format';
import { parkCandidates } from '@/lib/owners/park-candidates';
import { nameTurbines, saveParks } from '@/lib/owners/parks';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, refusalOf, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { reportWith } from '@/lib/testing/reports';
import { dueYear } from '@/lib/units/years';
import { loadPortfolio } from './load-portfolio';
import { areOnePark, linesOf, worstOf } from './portfolio-lines';

useTestDatabase();

const [A, B, C, D, FOREIGN] = [1, 2, 3, 4, 5].map(gsrn);
let owner, ownerId;

const load = async (year) => loadPortfolio(owner, await holdingsOf(owner, dueYear()), year, formatFor('en'));
async function lines(year, choice) {
  return linesOf(year, (await load(year)).members, choice);
}
const names = async (year, choice) => (await lines(year, choice)).map(({ name }) => name);

beforeAll(async () => {
  await store(registerFile(5));
  const rows = [A, B, C, D].map((each) => `${each},Laug,2010,100`);
  await store(csvFile('costs.csv', 'gsrn,owner,year,service', ...rows, `${FOREIGN},Other,2010,9`));
  owner = await userFor('Laug');
  [ownerId] = owner.ownerIds;
  await saveParks(owner, ownerId, [{ name: 'Kæret', gsrns: [A, B] }]);
  await nameTurbines(
    owner,
    ownerId,
    new Map([
      [A, 'Nord'],
      [B, 'Syd'],
      [C, 'Bakken'],
      [D, 'Engen'],
    ]),
  );
  const save = (turbine, kr, incomeKr, open = false) =>
    saveYears(owner, turbine, [
      {
        year: 2020,
        baseVersion: 0,
        open,
        values: reportWith({ totalOre: 100 * kr, serviceOre: 100 * kr, incomeOre: 100 * incomeKr }),
      },
    ]);
  await save(A, 50_000, 80_000);
  await save(B, 70_000, 30_000);
  await save(C, 200_000, 250_000);
  await save(D, 900_000, 0, true);
});

test('a park is one line, and an open year is in no figure', async () => {
  const all = await lines(2020, { order: 'cost' });
  expect(all.map(({ name, result }) => [name, result.costOre, result.resultOre])).toEqual([
    ['Bakken', 200_000_00, 50_000_00],
    ['Kæret', 120_000_00, -10_000_00],
    ['Engen', null, null],
  ]);
  expect(all[2]).toMatchObject({ gap: null, result: { soFar: { costOre: 900_000_00 } } });
  expect(worstOf(all, 'loss')).toMatchObject([{ name: 'Kæret', troubles: { loss: 10_000 } }]);
  expect((await load(1234)).year).toBe(2020);
});

test('only published peers make a line dearer than others', async () => {
  const { members } = await load(2020);
  const against = (source) =>
    linesOf(
      2020,
      members.map((one) => ({ ...one, gap: { ownKr: 9000, peerKr: 5000, source } })),
    );
  expect(worstOf(against('release'), 'above').map(({ troubles }) => troubles.above)).toEqual([
    8000, 4000, 4000,
  ]);
  expect(worstOf(against('outside'), 'above')).toEqual([]);
});

test('lines are found, filtered and sorted', async () => {
  expect(await names(2020, { search: 'kæret' })).toEqual(['Kæret']);
  expect(await names(2020, { search: 'syd' })).toEqual(['Syd']);
  expect(await names(2020, { byTurbine: true, order: 'result' })).toEqual(['Syd', 'Nord', 'Bakken', 'Engen']);
  expect(await names(2020, { filter: 'unreported' })).toEqual(['Engen']);
  expect(await names(2020, { filter: 'noProduction' })).toEqual([]);
  expect(await names(2010, { filter: 'noProduction', order: 'name' })).toEqual(['Bakken', 'Engen', 'Kæret']);
});

test('suggestions and names keep to the owner’s own turbines', async () => {
  await db().yearlyProduction.updateMany({ where: { gsrn: { in: [C, D] }, year: 2021 }, data: { kwh: 5.5 } });
  await db().jointMeter.deleteMany();
  await db().jointMeter.createMany({ data: [C, D].map((each) => ({ gsrn: each, years: [2021] })) });
  const [first, ...rest] = await parkCandidates(owner, ownerId);
  expect(first).toMatchObject({ gsrn: C, isCurrent: true, meter: expect.any(String) });
  expect(rest).toMatchObject([{ gsrn: D, meter: first.meter }]);
  expect(await parkCandidates(await userFor('Other'), ownerId)).toEqual([]);
  expect(await refusalOf(nameTurbines(owner, ownerId, new Map([[FOREIGN, 'Min']])))).toEqual([
    'turbineNotYours',
  ]);
});

test('a turbine taken from another park brings its earlier years only when that is asked for', async () => {
  const members = async () =>
    (await lines(2020, { order: 'name' })).map((line) => `${line.name} ${line.members.length}`);
  const park = { name: 'Mosen', gsrns: [B, C, D] };
  const [id] = await saveParks(owner, ownerId, [park]);
  expect(await members()).toEqual(['Kæret 2', 'Mosen 2']);
  await saveParks(owner, ownerId, [{ ...park, id }], { earlierYearsToo: true });
  expect(await members()).toEqual(['Kæret 1', 'Mosen 3']);
});

test('a turbine that has left its park has a line, while the year’s figures stay in the park', async () => {
  const { id } = await db().park.findFirst({ where: { name: 'Mosen' } });
  const shown = async (choice) =>
    (await lines(2020, { order: 'name', ...choice })).map((one) => [
      one.name,
      one.result.costOre,
      one.countedIn,
    ]);
  const staying = [
    ['Kæret', 50_000_00, undefined],
    ['Mosen', 270_000_00, undefined],
  ];
  await saveParks(owner, ownerId, [{ id, name: 'Mosen', gsrns: [B, D] }]);
  expect(await shown()).toEqual([...staying, ['Bakken', null, 'Mosen']]);
  expect(await shown({ search: 'bakken' })).toEqual([['Bakken', 200_000_00, undefined]]);
  expect(await shown({ search: 'mosen' })).toEqual([staying[1]]);
  await saveParks(owner, ownerId, [{ name: 'Ny', gsrns: [C] }]);
  expect(await shown()).toEqual([...staying, ['Ny', null, 'Mosen']]);
});

test('turbines are one park by where they are today', async () => {
  const { members } = await load(2020);
  const among = (...gsrns) => members.filter(({ holding }) => gsrns.includes(holding.gsrn));
  expect([among(B, D), among(B, C, D)].map(areOnePark)).toEqual([true, false]);
  expect(areOnePark(members.map((one) => ({ ...one, parkToday: undefined })))).toBe(false);
});
