import { beforeAll, expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { useTestDatabase } from '@/lib/testing/database';
import { investedExtent } from '../extent';
import { investmentStatistics } from './statistics';

useTestDatabase();

const near = (value: number) => expect.closeTo(value, 6);
const MILLION_KR = 100_000_000;

beforeAll(async () => {
  const { id: ownerId } = await db().owner.create({ data: { name: 'a', nameKey: 'a', type: 'company' } });
  const turbines = [
    ['A', 2000, 500, 40, { turbineOre: 4 * MILLION_KR, roadOre: 2 * MILLION_KR, grantOre: MILLION_KR }],
    ['B', 2000, 1500, null, { turnkeyOre: 9 * MILLION_KR, prepaidServiceOre: MILLION_KR, serviceYears: 5 }],
    ['C', 2015, 2000, 80, { turnkeyOre: 20 * MILLION_KR }],
  ] as const;
  for (const [gsrn, year, capacityKw, rotorM, amounts] of turbines) {
    await db().turbine.create({
      data: { gsrn, register: {}, capacityKw, rotorM, connectedOn: new Date(`${year}-06-01`) },
    });
    await db().ownership.create({ data: { gsrn, ownerId, fromYear: year } });
    await db().investment.create({ data: { gsrn, ownerId, stamp: crypto.randomUUID(), ...amounts } });
  }
});

test('the filters offer the years of connection, with no cost report', async () => {
  expect(await investedExtent(COMMAND_LINE)).toEqual({
    years: { first: 2000, last: 2015 },
    oldestAge: null,
    makes: [],
  });
});

test('ratios of sums over the turbines whose size is known, with items that add up', async () => {
  const rotorOfA = Math.PI * 20 ** 2;
  expect(await investmentStatistics(COMMAND_LINE, {})).toMatchObject({
    whole: {
      krPerKw: { value: near(8500), turbines: 3, owners: 1 },
      krPerM2: { value: near(25e6 / (5 * rotorOfA)), turbines: 2 },
    },
    years: [
      {
        year: 2000,
        krPerKw: { value: near(7000), turbines: 2 },
        krPerM2: { value: near(5e6 / rotorOfA), turbines: 1 },
      },
      { year: 2015, krPerKw: { value: near(10_000) } },
    ],
    itemised: { krPerKw: { value: near(10_000), turbines: 1 } },
    items: [
      { item: 'turbineOre', krPerKw: near(8000), krPerM2: near(4e6 / rotorOfA) },
      { item: 'roadOre', krPerKw: near(4000) },
      { item: 'grantOre', krPerKw: near(-2000) },
    ],
  });
});

test('prices and years go by the year of connection, and ages are ignored', async () => {
  const found = await investmentStatistics(COMMAND_LINE, {
    pricesOf: 2015,
    selection: { yearTo: 2010, ageFrom: 90 },
  });
  expect(found?.years).toMatchObject([{ year: 2000, krPerKw: { value: near((7000 * 100) / 76.24) } }]);
  expect(await investmentStatistics(COMMAND_LINE, { selection: { ownerType: 'utility' } })).toBeNull();
});

test('only staff may ask', async () => {
  await expect(investmentStatistics({ ...COMMAND_LINE, role: 'owner' }, {})).rejects.toThrow('forbidden');
});
