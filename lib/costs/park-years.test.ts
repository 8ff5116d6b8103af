import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { readingAs, COMMAND_LINE } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { assignTurbines } from '@/lib/owners/ownership';
import { dissolvePark, nameTurbine, parksOf, saveParks } from '@/lib/owners/parks';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, refusalOf, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { reportWith } from '@/lib/testing/reports';
import { previewBill, saveBill } from './bills';
import { heldYears } from './held-years';
import { reportHistory } from './history';
import { parkYear, saveParkYear } from './park-years';
import { CATEGORY_FIELDS } from './report';
import { resultsByYear } from './results';
import { closeYears, restoreYear, saveYears } from './save';
import { shareOut, wholeOf } from './shares';
import { turbineWithCosts } from './turbine-costs';

useTestDatabase();

const [A, B, C, D, FOREIGN] = [1, 2, 3, 4, 5].map(gsrn);
const analyst = { ...COMMAND_LINE, role: 'analyst' };
let owner, other, ownerId, parkId;

const itemised = (amounts, rest = {}) =>
  reportWith({ ...amounts, totalOre: Object.values(amounts).reduce((a, b) => a + b), ...rest });
const now = async (year) => parkYear(owner, (await parksOf(owner, { id: parkId }))[0], year);
async function save(year, whole, rest = {}, actor = owner) {
  const { members, outside } = await now(year);
  const seen = Object.fromEntries([...members, ...outside].map((one) => [one.gsrn, one.version]));
  return saveParkYear(actor, { parkId, year, whole, seen, ...rest });
}
const figures = async (year, field) => (await now(year)).members.map(({ values }) => values?.[field] ?? null);
const result = async (year, actor = owner) =>
  resultsByYear(await heldYears(actor, { ownerIds: [ownerId], parkId })).find((one) => one.year === year);

beforeAll(async () => {
  await store(registerFile(5));
  await db().turbine.update({ where: { gsrn: C }, data: { capacityKw: 1000 } });
  const rows = [A, B, C, D].map((each, index) => `${each},Laug,2010,${index + 1}`);
  await store(csvFile('costs.csv', 'gsrn,owner,year,service', ...rows, `${FOREIGN},Other,2010,9`));
  [owner, other] = [await userFor('Laug'), await userFor('Other')];
  [ownerId] = owner.ownerIds;
  [parkId] = await saveParks(owner, ownerId, [{ name: 'Kæret', gsrns: [A, B, C] }]);
});

describe('a park’s year', () => {
  test('is shared by capacity, with a gearbox on its own turbine', async () => {
    const gearbox = { gsrn: B, field: 'repairOre', ore: 500_000_00, component: 'gearbox' };
    const whole = itemised({ repairOre: 540_000_00, serviceOre: 100_000_01 }, { incomeOre: 1_200_000_00 });
    await save(2019, whole, { own: [gearbox] });

    expect(await figures(2019, 'repairOre')).toEqual([10_000_00, 510_000_00, 20_000_00]);
    expect(await figures(2019, 'serviceOre')).toEqual([25_000_00, 25_000_00, 50_000_01]);
    expect(await figures(2019, 'incomeOre')).toEqual([300_000_00, 300_000_00, 600_000_00]);
    expect(await figures(2019, 'repairComponent')).toEqual([null, 'gearbox', null]);
    expect(await now(2019)).toMatchObject({ whole, own: [gearbox] });
    expect(await db().costReport.count({ where: { year: 2019, sharedIn: parkId } })).toBe(3);
  });

  test('gives the result and both prices, and an analyst no income', async () => {
    const year = await result(2019);
    expect(year).toMatchObject({ status: 'closed', resultOre: 559_999_99, productionKwh: 3_000_006 });
    expect(year.achievedOrePerKwh).toBeCloseTo(40, 3);
    expect(year.breakEvenOrePerKwh).toBeCloseTo(21.333, 3);
    expect(await result(2019, analyst)).toMatchObject({
      costOre: 640_000_01,
      incomeOre: null,
      resultOre: null,
    });
    const seen = [await turbineWithCosts(analyst, A), await reportHistory(analyst, A)];
    expect(JSON.stringify(seen)).not.toMatch(/income|30000000/);
    expect(await result(2019, readingAs(analyst, ownerId))).toMatchObject({
      costOre: 640_000_01,
      incomeOre: null,
    });
    expect(await result(2019, other)).toBeUndefined();
  });

  test('leaves the gearbox, and what is added to a turbine later, where they are', async () => {
    const [{ values, version }] = (await now(2019)).members;
    const added = { ...values, repairOre: 17_000_00, totalOre: 42_000_00, incomeOre: undefined };
    await saveYears(owner, A, [{ year: 2019, baseVersion: version, values: added }]);
    expect(await save(2019, itemised({ repairOre: 587_000_00 }))).toEqual([]);
    expect(await figures(2019, 'repairOre')).toEqual([27_000_00, 520_000_00, 40_000_00]);
    expect(await figures(2019, 'serviceOre')).toEqual([null, null, null]);
    expect((await result(2019)).incomeOre).toBe(1_200_000_00);
  });

  test('keeps own amounts on top, with a warning, where the park’s figure cannot hold them', async () => {
    expect(await save(2019, itemised({ repairOre: 4_000_00 }))).toMatchObject([{ code: 'ownAmountKept' }]);
    expect(await figures(2019, 'repairOre')).toEqual([8_000_00, 501_000_00, 2_000_00]);
    const own = [{ gsrn: A, field: 'repairOre', ore: 2 }];
    expect(await refusalOf(save(2019, itemised({ repairOre: 1 }), { own }))).toEqual(['ownAmountTooLarge']);
  });

  test('takes income without levelling costs that were reported one by one', async () => {
    await save(2010, { ...(await now(2010)).whole, incomeOre: 400 });
    expect(await figures(2010, 'serviceOre')).toEqual([100, 200, 300]);
    expect(await figures(2010, 'incomeOre')).toEqual([100, 100, 200]);
    expect((await result(2010)).hasShares).toBe(false);
  });

  test('is saved once though sent twice, and by nobody else', async () => {
    const change = {
      parkId,
      year: 2020,
      whole: reportWith({ totalOre: 400 }),
      seen: { [A]: 0, [B]: 0, [C]: 0 },
    };
    expect(await refusalOf(saveParkYear(other, change))).toEqual(['notFound']);
    expect(await refusalOf(saveParkYear(analyst, change))).toEqual(['forbidden']);
    const refusals = await Promise.all([1, 2].map(() => refusalOf(saveParkYear(owner, change))));
    expect(refusals.flat()).toEqual(['yearOutdated']);
    expect(await figures(2020, 'totalOre')).toEqual([100, 100, 200]);
  });

  test('is shared anew when the owner chooses another way', async () => {
    await save(2020, reportWith({ totalOre: 400, productionKwh: 10 }), { split: 'equally' });
    expect(await figures(2020, 'totalOre')).toEqual([134, 133, 133]);
    expect((await now(2020)).whole.productionKwh).toBe(10);
  });
});

describe('an open year', () => {
  const bill = {
    year: 2021,
    item: 'service',
    amountOre: 90_000_00,
    gsrns: [A, B, C],
    split: 'equally',
    mode: 'add',
  };
  const seen = async () =>
    (await now(2021)).members.map(({ gsrn, year, version }) => ({ gsrn, year, baseVersion: version }));

  test('follows a lone bill, and is no report', async () => {
    await saveBill(owner, bill, await previewBill(owner, bill));
    expect(await db().costReport.count({ where: { year: 2021 } })).toBe(0);
    expect(await result(2021)).toMatchObject({
      status: 'open',
      costOre: null,
      soFar: { costOre: 90_000_00 },
    });
  });

  test('has the parts of a split bill as shares, and so has a park’s year that gets one', async () => {
    expect((await now(2021)).members.map(({ share }) => share.amounts)).toEqual(
      Array(3).fill({ serviceOre: 30_000_00 }),
    );
    const { own } = await now(2019);
    const late = { ...bill, year: 2019 };
    await saveBill(owner, late, await previewBill(owner, late));
    expect(await now(2019)).toMatchObject({ own, whole: { serviceOre: 90_000_00 } });
  });

  test('is what income without costs makes', async () => {
    const values = reportWith({ totalOre: 0, incomeOre: 500 });
    const { years } = await saveYears(owner, D, [{ year: 2015, baseVersion: 0, values }]);
    expect(years.find(({ year }) => year === 2015)).toMatchObject({ open: true, values });
  });

  test('cannot pass to a buyer', async () => {
    const sale = { ownerId: other.ownerIds[0], gsrns: [A], fromYear: 2021, toYear: null, isSale: true };
    expect(await refusalOf(assignTurbines(COMMAND_LINE, sale))).toEqual(['ownershipHasReport']);
  });

  test('is closed by its owner, as it was seen', async () => {
    const before = await seen();
    await saveBill(owner, bill, await previewBill(owner, bill));
    expect(await refusalOf(closeYears(owner, before))).toEqual(['yearOutdated']);
    expect(await refusalOf(closeYears(other, await seen()))).toEqual(['notFound']);
    await closeYears(owner, await seen());
    expect(await result(2021)).toMatchObject({ status: 'closed', costOre: 180_000_00, soFar: null });
  });

  test('stays closed after a late bill, and opens with a version from before', async () => {
    await saveBill(owner, bill, await previewBill(owner, bill));
    expect(await result(2021)).toMatchObject({ status: 'closed', costOre: 270_000_00 });
    await restoreYear(owner, A, { year: 2021, version: 1, baseVersion: 4 });
    expect(await result(2021)).toMatchObject({ status: 'partial', costOre: 180_000_00 });
  });
});

describe('a change of members', () => {
  test('leaves every earlier year as it was', async () => {
    const before = await Promise.all([2010, 2019, 2020, 2021].map((year) => result(year)));
    await saveParks(owner, ownerId, [{ id: parkId, name: 'Kæret', gsrns: [B, C, D] }]);
    expect(await Promise.all([2010, 2019, 2020, 2021].map((year) => result(year)))).toEqual(before);
    expect((await now(2022)).members.map((one) => one.gsrn)).toEqual([B, C, D]);
  });

  test('can take a forgotten turbine into a year', async () => {
    await save(2020, reportWith({ totalOre: 400 }), { withOutside: true });
    expect(await figures(2020, 'totalOre')).toEqual([100, 100, 100, 100]);
  });

  test('leaves out a turbine from the year in which it is sold or after it is taken down', async () => {
    await assignTurbines(COMMAND_LINE, {
      ownerId: other.ownerIds[0],
      gsrns: [B],
      fromYear: 2023,
      toYear: null,
      isSale: true,
    });
    await db().turbine.update({ where: { gsrn: C }, data: { decommissionedOn: new Date('2023-05-01') } });
    expect((await now(2023)).members.map((one) => one.gsrn)).toEqual([C, D]);
    expect((await now(2024)).members.map((one) => one.gsrn)).toEqual([D]);
    expect((await now(2020)).members).toHaveLength(4);
  });

  test('is refused for another owner’s turbine or park, and for a name in use', async () => {
    const tried = await Promise.all(
      [
        saveParks(owner, ownerId, [{ name: 'Ny', gsrns: [FOREIGN] }]),
        saveParks(owner, ownerId, [{ name: ' KÆRET', gsrns: [] }]),
        saveParks(other, ownerId, [{ name: 'Ny', gsrns: [A] }]),
        saveParks(other, other.ownerIds[0], [{ id: parkId, name: 'Min', gsrns: [] }]),
        nameTurbine(owner, ownerId, FOREIGN, 'Min'),
        dissolvePark(other, parkId),
      ].map(refusalOf),
    );
    expect(tried.flat()).toEqual([
      'turbineNotYours',
      'parkNameTaken',
      'notFound',
      'notFound',
      'turbineNotYours',
      'notFound',
    ]);
  });
});

test('shares add up to the øre, whatever was there before', () => {
  const amounts = fc.record(
    Object.fromEntries(CATEGORY_FIELDS.map((field) => [field, fc.integer({ min: -1e6, max: 1e9 })])),
    { requiredKeys: ['serviceOre'] },
  );
  const report = fc.oneof(
    amounts.map((some) => itemised(some)),
    fc.nat().map((totalOre) => reportWith({ totalOre })),
  );
  const member = fc.record({
    values: fc.option(report),
    open: fc.boolean(),
    weight: fc.integer({ min: 1, max: 9000 }),
  });
  fc.assert(
    fc.property(
      fc.array(member, { minLength: 1, maxLength: 6 }),
      report,
      fc.nat(),
      (some, whole, incomeOre) => {
        const members = some.map((one, index) => ({ ...one, gsrn: gsrn(index), share: null }));
        const own = whole.serviceOre === null ? [] : [{ gsrn: gsrn(0), field: 'serviceOre', ore: 77 }];
        const sharing = { sharedIn: 'park', weights: some.map(({ weight }) => weight), afresh: false };
        expect(wholeOf(shareOut({ ...whole, incomeOre }, own, members, sharing))).toEqual({
          ...whole,
          incomeOre,
        });
      },
    ),
    { seed: 14, numRuns: 300 },
  );
});
