import { beforeAll, expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { useTestDatabase } from '@/lib/testing/database';
import type { Basis } from '../selection';
import { repairsByComponent } from './components';
import { repairHistories } from './histories';
import { repairPlaces } from './places';
import { operatingRisk } from './risk';

useTestDatabase();

const near = (value: number) => expect.closeTo(value, 9);

beforeAll(async () => {
  const [seller, buyer] = await db().owner.createManyAndReturn({
    data: ['seller', 'buyer'].map((name) => ({ name, nameKey: name })),
  });
  const alike = {
    register: {},
    capacityKw: 600,
    rotorM: 40,
    northingM: 6_200_000,
    connectedOn: new Date('2000-06-01'),
  };
  await db().turbine.createMany({
    data: [
      { ...alike, gsrn: 'A', eastingM: 500_000, meanWindMs: 7 },
      { ...alike, gsrn: 'B', eastingM: 500_200 },
      { ...alike, gsrn: 'C', capacityKw: null, eastingM: null },
    ],
  });
  const report = (gsrn: string, year: number, krPerKw: number, rest = {}) => {
    const ore = krPerKw * 600 * 100;
    return {
      gsrn,
      year,
      ownerId: seller!.id,
      version: 1,
      itemised: true,
      repairOre: ore,
      totalOre: ore,
      ...rest,
    };
  };
  await db().costReport.createMany({
    data: [
      report('A', 2000, 500),
      report('A', 2001, 50, { productionKwh: 1_200_000 }),
      report('A', 2002, 220, { itemised: false, repairOre: null, productionKwh: 1_260_000 }),
      report('A', 2003, 500, { excludedAt: new Date() }),
      report('A', 2005, 200, { repairComponent: 'gearbox', productionKwh: 0 }),
      report('A', 2006, 0),
      report('A', 2009, 300, { repairComponent: 'gearbox' }),
      report('B', 2005, 0),
      report('B', 2006, 0, { ownerId: buyer!.id }),
      report('B', 2009, 130, { ownerId: buyer!.id }),
      report('C', 2005, 500),
    ],
  });
});

const watched = async (basis: Basis) =>
  (await repairHistories(COMMAND_LINE, basis))
    .map(({ gsrn, ages, repairAge }) => `${gsrn} ${ages.toSorted().join()} ${repairAge}`)
    .sort();

test('part years, totals, excluded reports, gaps and later years are not observation; exactly 50 kr/kW is not major', async () => {
  expect(await watched({})).toEqual(['A 1,5 5', 'B 5 null', 'B 6,9 9']);
  expect(await watched({ selection: { partYears: true } })).toContain('A 0 0');
});

test('a filter neither makes a second repair the first, nor counts one outside it', async () => {
  expect(await watched({ selection: { ageFrom: 6 } })).toEqual(['B 6,9 9']);
  expect(await watched({ selection: { yearTo: 2004 } })).toEqual(['A 1 null']);
  expect(await watched({ selection: { yearTo: 1999 } })).toEqual([]);
});

test('the limit is in the chosen prices', async () => {
  expect(await watched({ pricesOf: 2020 })).toContain('A 1 1');
});

test('each turbine has its siting, and one place on the map', async () => {
  const histories = await repairHistories(COMMAND_LINE, {});
  expect(histories.find(({ gsrn }) => gsrn === 'A')).toMatchObject({
    fullLoadHours: 2000,
    meanWindMs: 7,
    nearestRotors: 5,
    parkLossPercent: null,
  });
  for (const order of [histories, histories.toReversed()]) {
    expect(repairPlaces(order).sort((a, b) => b.gsrn.localeCompare(a.gsrn))).toMatchObject([
      { gsrn: 'B', timing: 'late' },
      { gsrn: 'A', timing: 'early' },
    ]);
  }
});

test('components count every major repair', async () => {
  expect(await repairsByComponent(COMMAND_LINE, {})).toEqual([
    { component: 'gearbox', turbineYears: 2, turbines: 1, owners: 1, krPerKw: near(250), medianAge: 7 },
    { component: null, turbineYears: 1, turbines: 1, owners: 1, krPerKw: near(130), medianAge: 9 },
  ]);
});

test('dear years are measured against the average of all ages', async () => {
  // 900 kr/kW in 8 years: the average is 112.5, and a year is dear above 168.75.
  expect(await operatingRisk(COMMAND_LINE, {})).toMatchObject({
    averageKrPerKw: near(112.5),
    turbineYears: 8,
    turbines: 2,
    owners: 2,
    ages: [
      { age: 1, dearShare: 0, budgetKrPerKw: near(112.5) },
      { age: 2, dearShare: 1, budgetKrPerKw: near(168.75) },
      { age: 5, dearShare: 0.5, turbines: 2, owners: 1 },
      { age: 6, dearShare: 0, owners: 2 },
      { age: 9, dearShare: 0.5, budgetKrPerKw: near(140.625), actualKrPerKw: near(215) },
    ],
  });
  expect(await operatingRisk(COMMAND_LINE, { selection: { ageFrom: 50 } })).toBeNull();
});

test('only staff may ask', async () => {
  for (const ask of [repairHistories, repairsByComponent, operatingRisk]) {
    await expect(ask({ ...COMMAND_LINE, role: 'owner' }, {})).rejects.toThrow('forbidden');
  }
});
