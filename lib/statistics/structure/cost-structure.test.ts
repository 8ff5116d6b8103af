import { beforeAll, expect, test } from 'vitest';
import { COMMAND_LINE as staff } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { useTestDatabase } from '@/lib/testing/database';
import { dataBasis } from '../basis/data-basis';
import { largestGaps } from '../basis/likeness';
import { categoriesByAge, categoryShares, costParts, costsByKind, costsOverTime } from './cost-structure';
import { likeForLike } from './like-for-like';

useTestDatabase();

const near = (value: number) => expect.closeTo(value, 6);

// A is sold to a utility in 2011. C stands offshore. D and E never report, and E is gone after 2005.
const REPORTS = [
  // turbine, owner, year, kr, kWh, repair kr
  ['A', 0, 2005, 60_000, 1_000_000, 15_000],
  ['A', 0, 2006, 120_000, null, 75_000],
  ['A', 1, 2011, 180_000, 1_500_000, null],
  ['B', 0, 2005, 90_000, 500_000, 0],
  ['C', 1, 2005, 600_000, 8_000_000, null],
] as const;

beforeAll(async () => {
  const owners = await db().owner.createManyAndReturn({
    data: (['cooperative', 'utility'] as const).map((type) => ({ name: type, nameKey: type, type })),
  });
  const base = {
    register: {},
    connectedOn: new Date('2000-06-01'),
    site: 'onshore',
    capacityKw: 600,
    make: 'Bonus',
  } as const;
  await db().turbine.createMany({
    data: [
      { ...base, gsrn: 'A', model: 'Mk IV' },
      { ...base, gsrn: 'B' },
      { ...base, gsrn: 'C', site: 'offshore', capacityKw: 2000 },
      { ...base, gsrn: 'D', make: 'Vestas' },
      { ...base, gsrn: 'E', make: 'Vestas', decommissionedOn: new Date('2006-03-01') },
    ],
  });
  await db().costReport.createMany({
    data: REPORTS.map(([gsrn, owner, year, kr, productionKwh, repairKr]) => ({
      gsrn,
      year,
      productionKwh,
      ownerId: owners[owner]!.id,
      version: 1,
      totalOre: kr * 100,
      itemised: repairKr !== null,
      ...(repairKr !== null && {
        repairOre: repairKr * 100,
        serviceOre: (kr - repairKr) * 100,
        downtimeHours: year === 2005 ? 30 : 300,
      }),
    })),
  });
  await db().windIndex.create({ data: { source: 'official', region: 0, year: 2005, month: 0, value: 80 } });
});

test('only staff may ask', async () => {
  const owner = { ...staff, role: 'owner' as const };
  const questions = [dataBasis, costsOverTime, costsByKind, costParts].map((ask) => ask(owner, {}));
  questions.push(
    categoriesByAge(owner, {}, 600) as never,
    categoryShares(owner, {}, { from: 5, to: 7 }) as never,
  );
  await Promise.all(questions.map((answer) => expect(answer).rejects.toThrow('forbidden')));
});

test('the basis counts a sold turbine once, and compares with the turbines in service', async () => {
  const { whole, coverage, likeness } = await dataBasis(staff, {});
  expect(whole).toMatchObject({ turbineYears: 5, turbines: 3, owners: 2 });
  expect(coverage).toMatchObject([
    {
      year: 2005,
      sample: { turbines: 3, capacityKw: 3200, owners: 2 },
      fleet: { turbines: 5, capacityKw: 4400 },
    },
    { year: 2006, sample: { turbines: 1 }, fleet: { turbines: 4 } },
    { year: 2011, sample: { turbines: 1 }, fleet: { turbines: 4 } },
  ]);
  expect(largestGaps(likeness)).toMatchObject([
    { trait: 'make', fleet: expect.toBeOneOf([near(9 / 13), near(4 / 13)]) },
    { trait: 'age', fleet: expect.toBeOneOf([near(9 / 13), near(4 / 13)]) },
  ]);
  expect((await dataBasis(staff, { selection: { unknown: 'ownerType' } })).coverage).toEqual([]);
  const offshore = await dataBasis(staff, {
    selection: { site: 'offshore', ownerType: 'utility', partYears: true },
  });
  expect(offshore.coverage).toMatchObject([{ sample: { turbines: 1 }, fleet: { turbines: 1 } }]);
});

test('levels by year, wind and site are ratios of sums', async () => {
  const time = await costsOverTime(staff, {});
  expect(time.owners).toMatchObject([
    { key: 2005, series: 'private', value: near(10), turbines: 2, owners: 1 },
    { key: 2005, series: 'utility', value: near(7.5) },
    { key: 2011, series: 'utility', value: near(12) },
  ]);
  expect(time.indexSource).toBe('official');
  expect(time.raw).toMatchObject([{ key: 2005, value: near(75 / 9.5) }]);
  expect(time.corrected).toMatchObject([{ key: 2005, value: near((0.8 * 75) / 9.5) }]);
  expect(likeForLike(time.sites)).toMatchObject({
    offshoreKrPerKw: near(300),
    onshoreKrPerKw: near(125),
    ages: 1,
  });
  expect(time.allDowntime).toMatchObject([{ value: near(120), turbineYears: 3, turbines: 2, owners: 1 }]);
});

test('levels by kind and decade each have their own sample', async () => {
  const kinds = await costsByKind(staff, {});
  expect(kinds.krPerKw.capacity[0]).toMatchObject({
    key: 600,
    value: near(187.5),
    turbineYears: 4,
    turbines: 2,
    owners: 2,
  });
  expect(kinds.orePerKwh.capacity[0]).toMatchObject({ value: near(11), turbineYears: 3 });
  expect(kinds.krPerKw.model.map(({ key }) => key)).toEqual(['Bonus Mk IV', null]);
  expect(kinds.decades.map(({ value }) => value)).toEqual([near(870 / 3.8), near(300)]);
  expect(kinds.sameTurbines.map(({ value }) => value)).toEqual([near(150), near(300)]);
});

test('categories rest on the itemised reports', async () => {
  expect((await categoriesByAge(staff, {}, 600)).repair).toMatchObject([
    { key: 5, value: near(12.5) },
    { key: 6, value: near(125) },
  ]);
  expect((await categoryShares(staff, {}, { from: 5, to: 7 })).repair).toMatchObject([
    { value: near(1 / 3), turbineYears: 3 },
  ]);
  expect((await categoryShares(staff, {}, { from: 30, to: 40 })).repair).toEqual([]);
});

test('the regression finds the parts that stored reports were made from', async () => {
  expect(await costParts(staff, {})).toEqual({
    parts: null,
    sample: { turbineYears: 4, turbines: 3, owners: 2 },
  });
  for (let serial = 1; serial <= 6; serial++) {
    const [capacityKw, productionKwh] = [600 + 20 * serial, 1e6 + 2e5 * serial];
    await db().costReport.create({
      data: {
        year: 2020,
        version: 1,
        itemised: false,
        productionKwh,
        totalOre: 9000 * capacityKw + 4 * productionKwh,
        owner: { create: { name: `${serial}`, nameKey: `${serial}` } },
        turbine: { create: { gsrn: `F${serial}`, register: {}, capacityKw } },
      },
    });
  }
  expect((await costParts(staff, { selection: { yearFrom: 2020 } })).parts).toMatchObject({
    fixedKrPerKw: { value: near(90) },
    variableOrePerKwh: { value: near(4) },
  });
});
