import { beforeAll, describe, expect, test } from 'vitest';
import { db } from '@/lib/db/client';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, refusalOf, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { reportWith } from '@/lib/testing/reports';
import { previewBill, saveBill } from './bills';
import { addPrepayment, prepaymentsOf, removePrepayment } from './prepayments';
import { closeYears, restoreYear, saveYears } from './save';
import { turbineWithCosts } from './turbine-costs';

useTestDatabase();

const FARM = Array.from({ length: 500 }, (_, index) => gsrn(index + 1));
const SOLD = gsrn(501);
let owner, buyer;

const billOf = (rest) => ({
  year: 2019,
  item: 'service',
  amountOre: 101,
  gsrns: FARM.slice(0, 2),
  split: 'equally',
  mode: 'add',
  ...rest,
});
const totalOre = async (year) =>
  Number((await db().costReport.aggregate({ where: { year }, _sum: { totalOre: true } }))._sum.totalOre);

beforeAll(async () => {
  await store(registerFile(501));
  await store(
    csvFile(
      'costs.csv',
      'gsrn,owner,year,service,total',
      ...FARM.map((each, index) => `${each},Farm,2019,${index === 1 ? ',50' : '10,'}`),
      `${SOLD},Farm,2019,10,`,
      `${SOLD},Buyer,2021,10,`,
    ),
  );
  [owner, buyer] = [await userFor('Farm'), await userFor('Buyer')];
});

describe('a bill', () => {
  test('is added to a category, or to the total where that is all there is', async () => {
    expect((await previewBill(owner, billOf())).map(({ after }) => after)).toMatchObject([
      { serviceOre: 1051, totalOre: 1051 },
      { serviceOre: null, totalOre: 5050 },
    ]);
  });

  test('replaces only what is of its own kind', async () => {
    const replacing = (rest) => previewBill(owner, billOf({ mode: 'replace', ...rest }));
    expect(await refusalOf(replacing())).toEqual(['billMeetsTotal']);
    expect(await refusalOf(replacing({ item: 'total' }))).toEqual(['billMeetsCategories']);
    const [{ after }] = await replacing({ item: 'fullService', gsrns: [FARM[0]] });
    expect(after).toMatchObject({ serviceOre: 51, insuranceOre: 50, totalOre: 101 });
  });

  test('adds up to the øre over 500 turbines, and is saved once though sent twice', async () => {
    const bill = billOf({ year: 2020, amountOre: 123_456_789, gsrns: FARM, split: 'production' });
    const parts = await previewBill(owner, bill);
    expect(parts[499].ore).toBeGreaterThan(parts[0].ore);
    const refusals = await Promise.all([1, 2].map(() => refusalOf(saveBill(owner, bill, parts))));
    expect(refusals.flat()).toEqual(['billOutdated']);
    expect(await totalOre(2020)).toBe(0);
    await closeYears(
      owner,
      FARM.map((each) => ({ gsrn: each, year: 2020, baseVersion: 1 })),
    );
    expect(await totalOre(2020)).toBe(123_456_789);
  });

  test('is saved for no turbine if one has changed since the preview', async () => {
    const bill = billOf({ year: 2022 });
    const parts = await previewBill(owner, bill);
    await saveYears(owner, FARM[1], [{ year: 2022, baseVersion: 0, values: reportWith({ totalOre: 7 }) }]);
    expect(await refusalOf(saveBill(owner, bill, parts))).toEqual(['billOutdated']);
    expect(await totalOre(2022)).toBe(7);
  });

  test('shows nothing of another owner’s year', async () => {
    expect(await refusalOf(previewBill(buyer, billOf({ gsrns: [SOLD] })))).toEqual(['yearNotYours']);
    expect(await refusalOf(previewBill(owner, billOf({ gsrns: [] })))).toEqual(['billWithoutTurbines']);
  });
});

describe('a prepayment', () => {
  const fee = { item: 'insurance', amountOre: 1000, firstYear: 2029, yearCount: 3 };

  test('keeps its future parts, makes no report and is not stored twice', async () => {
    await addPrepayment(owner, FARM[2], fee);
    const [{ parts }] = await prepaymentsOf(owner, FARM[2]);
    expect(parts).toEqual([
      { year: 2029, ore: 334 },
      { year: 2030, ore: 333 },
      { year: 2031, ore: 333 },
    ]);
    expect(await db().costReport.count({ where: { year: { gte: 2029 } } })).toBe(0);
    expect(await refusalOf(addPrepayment(owner, FARM[2], fee))).toEqual(['prepaymentExists']);
  });

  test('stays with the owner who paid', async () => {
    const { id, parts } = await addPrepayment(owner, SOLD, { ...fee, firstYear: 2019 });
    expect(parts.map(({ year }) => year)).toContain(2019);
    expect(parts.map(({ year }) => year)).not.toContain(2021);
    expect(await prepaymentsOf(buyer, SOLD)).toEqual([]);
    expect(await refusalOf(removePrepayment(buyer, SOLD, id))).toEqual(['notFound']);
    expect(await refusalOf(addPrepayment(owner, SOLD, fee))).toEqual(['yearNotYours']);
    await removePrepayment(owner, SOLD, id);
    expect(await prepaymentsOf(owner, SOLD)).toEqual([]);
  });

  test('is spared by a bill that replaces its category', async () => {
    const [turbine, year] = [FARM[4], 2024];
    const { id } = await addPrepayment(owner, turbine, { ...fee, firstYear: 2023 });
    const values = reportWith({ insuranceOre: 2333, serviceOre: 70, totalOre: 2403 });
    await saveYears(owner, turbine, [{ year, baseVersion: 0, values, prepaid: [id] }]);
    const after = async (item) =>
      (
        await previewBill(owner, billOf({ year, item, amountOre: 2200, gsrns: [turbine], mode: 'replace' }))
      )[0].after;
    expect(await after('insurance')).toMatchObject({ insuranceOre: 2533, totalOre: 2603 });
    expect(await after('service')).toMatchObject({ insuranceOre: 2333, serviceOre: 2200 });
  });

  test('stays included past another writer, leaves with a deletion and returns with a restore', async () => {
    const [turbine, year, values] = [FARM[3], 2023, reportWith({ totalOre: 500 })];
    const included = async () =>
      (await turbineWithCosts(owner, turbine)).years.find((each) => each.year === year).prepaid;
    await saveYears(owner, turbine, [{ year, baseVersion: 0, values, prepaid: ['fee'] }]);
    const bill = billOf({ year, gsrns: [turbine] });
    await saveBill(owner, bill, await previewBill(owner, bill));
    expect(await included()).toEqual(['fee']);
    await saveYears(owner, turbine, [{ year, baseVersion: 2, values: null }]);
    expect(await included()).toEqual([]);
    await restoreYear(owner, turbine, { year, version: 2, baseVersion: 3 });
    expect(await included()).toEqual(['fee']);
  });
});
