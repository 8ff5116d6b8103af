import { beforeAll, describe, expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { parksOf, saveParks } from '@/lib/owners/parks';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, refusalOf, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { reportWith } from '@/lib/testing/reports';
import { heldYears } from './held-years';
import { parkHistory } from './park-history';
import { parkTotals } from './park-totals';
import { saveParkYears } from './park-years';
import { closeYears, reopenYears, saveYears } from './save';
import { parkSlipBasis, slipsBy } from './slip-basis';
import { saveEntry, yearEntries } from './year-entries';

useTestDatabase();

const [A, B, LONE, FOREIGN] = [1, 2, 3, 4].map(gsrn);
const service = (kroner, rest = {}) =>
  reportWith({ serviceOre: kroner * 100, totalOre: kroner * 100, ...rest });
let owner, other, ownerId, parkId;

beforeAll(async () => {
  await store(registerFile(4));
  const rows = [A, B, LONE].map((each) => `${each},Laug,2010,1000`);
  await store(csvFile('costs.csv', 'gsrn,owner,year,service', ...rows, `${FOREIGN},Other,2010,9`));
  [owner, other] = [await userFor('Laug'), await userFor('Other')];
  [ownerId] = owner.ownerIds;
  [parkId] = await saveParks(owner, ownerId, [{ name: 'Kæret', gsrns: [A, B] }]);
});

test('an owner has an entry for each park and lone turbine, and nobody else gets them', async () => {
  expect(await yearEntries(owner, [ownerId], 2011)).toMatchObject([
    { id: parkId, members: [{ gsrn: A }, { gsrn: B }], previous: { serviceOre: 2000_00 } },
    { id: LONE, previous: { serviceOre: 1000_00 } },
  ]);
  expect(await yearEntries(other, [ownerId], 2011)).toEqual([]);
});

test.each(['park', 'turbine'])(
  'a %s that somebody else has saved answers with their version',
  async (kind) => {
    const seen = { [A]: 0, [B]: 0, [LONE]: 0 };
    const change = { kind, id: kind === 'park' ? parkId : LONE, ownerId, year: 2012, seen };
    expect(await refusalOf(saveEntry(other, { ...change, whole: service(1) }))).toBeTruthy();
    expect((await saveEntry(owner, { ...change, whole: service(600) })).isSaved).toBe(true);
    const { isSaved, entry } = await saveEntry(owner, { ...change, whole: service(800) });
    expect(isSaved).toBe(false);
    expect(entry.members.map(({ values }) => values.totalOre / 100)).toEqual(
      kind === 'park' ? [300, 300] : [600],
    );
  },
);

test('pasted years are saved together or not at all, and the history has one line for each save', async () => {
  const year = (year, version, whole) => ({ parkId, year, whole, seen: { [A]: version, [B]: version } });
  const history = async (actor = owner) =>
    parkHistory(actor, await heldYears(actor, { ownerIds: [ownerId], parkId, fromYear: 2014, toYear: 2015 }));
  await refusalOf(saveParkYears(owner, [year(2014, 0, service(10)), year(2015, 7, service(20))]));
  expect(await history()).toEqual([]);

  await saveParkYears(owner, [year(2014, 0, service(10)), year(2015, 0, service(20, { incomeOre: 900 }))]);
  await saveParkYears(owner, [year(2014, 1, null)]);
  expect(await history()).toMatchObject([
    { year: 2014, version: 2, values: null },
    { year: 2015, version: 1, values: { totalOre: 20_00, incomeOre: 900 } },
    { year: 2014, version: 1, values: { totalOre: 10_00 } },
  ]);
  expect((await history({ ...COMMAND_LINE, role: 'analyst' }))[1].values.incomeOre).toBeNull();
});

test.each(['park', 'turbine'])(
  'a %s’s year saved as so far is no report until it is closed',
  async (kind) => {
    const [id, gsrns] = kind === 'park' ? [parkId, [A, B]] : [LONE, [LONE]];
    const reportsAfter = async (version, open) => {
      const seen = Object.fromEntries(gsrns.map((each) => [each, version]));
      await saveEntry(owner, { kind, id, ownerId, year: 2016, whole: service(600), seen, open });
      return db().costReport.count({ where: { year: 2016, gsrn: { in: gsrns } } });
    };
    expect(await reportsAfter(0, true)).toBe(0);
    expect(await reportsAfter(1, false)).toBe(gsrns.length);
    expect(await reportsAfter(2, true)).toBe(0);
  },
);

test('a park’s totals follow its year as it is filled, reopened and closed', async () => {
  const [park] = await parksOf(owner, { id: parkId });
  const total = async (actor = owner) => (await parkTotals(actor, park)).find(({ year }) => year === 2017);
  const at = (baseVersion) => [A, B].map((each) => ({ gsrn: each, year: 2017, baseVersion }));
  expect(await total()).toMatchObject({ status: 'missing', costOre: null, incomeOre: null, closable: null });

  const incomeAlone = reportWith({ totalOre: 0, incomeOre: 900 });
  await saveYears(owner, A, [{ year: 2017, baseVersion: 0, values: incomeAlone }]);
  expect(await total()).toMatchObject({ status: 'open', costOre: null, incomeOre: 900, closable: null });
  await saveYears(owner, B, [{ year: 2017, baseVersion: 0, values: service(30) }]);
  expect(await total()).toMatchObject({ status: 'partial', costOre: 30_00, closable: null });
  const whole = service(50, { incomeOre: 700 });
  await saveParkYears(owner, [{ parkId, year: 2017, whole, seen: { [A]: 1, [B]: 1 } }]);
  expect(await total()).toMatchObject({ status: 'closed', costOre: 50_00, incomeOre: 700, closable: null });
  expect(await total({ ...COMMAND_LINE, role: 'analyst' })).toMatchObject({
    costOre: 50_00,
    incomeOre: null,
  });
  expect(await parkTotals(other, park)).toEqual([]);

  expect(await refusalOf(reopenYears(other, at(2)))).toBeTruthy();
  expect(await refusalOf(reopenYears(owner, at(1)))).toBeTruthy();
  await reopenYears(owner, at(2));
  expect(await total()).toMatchObject({ status: 'open', costOre: 50_00, closable: { [A]: 3, [B]: 3 } });
  await closeYears(owner, at(3));
  expect(await total()).toMatchObject({ status: 'closed', costOre: 50_00, incomeOre: 700 });
  expect(await db().costReport.count({ where: { year: 2017, sharedIn: parkId } })).toBe(2);
});

describe('a park’s slips', () => {
  const turbines = (count, rest = {}) =>
    Array.from({ length: count }, (_, index) => ({
      gsrn: gsrn(index),
      capacityKw: 3600,
      registerKwh: null,
      ...rest,
    }));
  const slips = (members, before, values) =>
    slipsBy(parkSlipBasis(members, before), 2020, values).map(({ code }) => code);
  const lastYear = turbines(4, { values: service(200_000) });

  test('are measured by all of its turbines', () => {
    expect(slips(turbines(111), [], service(60_000_000, { administrationOre: 15_000_00 }))).toEqual([]);
    expect(slips(turbines(111), [], service(60_000))).toEqual(['slipTooSmall']);
    expect(slips(turbines(111, { capacityKw: null }), [], service(60_000_000))).toEqual([]);
    expect(slips(turbines(111, { partYear: true }), [], service(60_000))).toEqual([]);
  });

  test('take a quarter more for VAT only if the turbines are the same', () => {
    expect(slips(turbines(4), lastYear, service(1_000_000))).toEqual(['slipVat']);
    expect(slips(turbines(5), lastYear, service(1_000_000))).toEqual([]);
  });
});
