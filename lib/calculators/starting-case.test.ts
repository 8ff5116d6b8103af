import { beforeAll, expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { calculateCase } from '@/lib/economics/case';
import { BLANK_INVESTMENT } from '@/lib/investments/investment';
import { saveInvestment } from '@/lib/investments/turbine-investments';
import { previewRelease, publishRelease } from '@/lib/releases/publish';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { startingCase } from './starting-case';
import { TURBINE_KINDS } from './turbine-inputs';

useTestDatabase();

const open = (actor, kind, ...serials) =>
  startingCase(actor, kind, { gsrns: serials.map((serial) => gsrn(serial)) }, 'en');
const report = (...rows) => store(csvFile('costs.csv', 'gsrn,owner,year,service,administration', ...rows));
let owner;

beforeAll(async () => {
  await store(registerFile(8));
  await report(
    ...[1, 2, 3, 4, 5, 6, 7].map(
      (serial) => `${gsrn(serial)},Owner ${serial},2025,${serial === 1 ? 80_000 : 50_000},10000`,
    ),
  );
  owner = await userFor('Owner 1');
  const values = { ...BLANK_INVESTMENT, turnkeyOre: 4_000_000_00 };
  await saveInvestment(owner, { gsrn: gsrn(1), ownerId: owner.ownerIds[0], stamp: null, values });
});

test('an owner gets their own costs, and is told what is still the example’s', async () => {
  const { start, sources } = await open(owner, 'repair', 1);
  expect(start.inputs).toMatchObject({
    operatingCost: 90_000,
    ageYears: new Date().getFullYear() - 2000,
    laterRepairs: [],
  });
  expect(sources).toMatchObject({
    operatingCost: expect.stringContaining('reported, 2025'),
    repairCost: 'Still the example’s.',
  });
});

test('the investment is brought to today’s prices', async () => {
  const { start } = await open(owner, 'simple-cost', 1);
  expect(start.inputs.investment).toBeCloseTo((4_000_000 * 121.07) / 76.24, -1);
});

test('the cost of capital starts from the investment and the costs per MW', async () => {
  const { equity, debt, operatingPerMw } = (await open(owner, 'capital', 1)).start.inputs;
  expect(equity + debt).toBeCloseTo((4_000_000 * 121.07) / 76.24, -1);
  expect(operatingPerMw).toBe(180_000);
});

test('the cost of capital has neither Rødsand II’s return nor its size', async () => {
  const { start, sources } = await open(null, 'capital', 1);
  // 500 kW of 207 MW.
  expect(start.inputs).toMatchObject({ projectReturnPercent: null, equity: 5_207_729, debt: 1_797_101 });
  expect([sources.equity, sources.debt]).toEqual(Array(2).fill(expect.stringContaining('scaled to size')));
});

test('others get neither the costs nor the investment, and peers only once they are published', async () => {
  for (const stranger of [null, await userFor('Owner 2')]) {
    expect(await open(stranger, 'repair', 1)).toMatchObject({
      sources: { operatingCost: expect.stringContaining('catalogue') },
    });
    expect((await open(stranger, 'simple-cost', 1)).start.inputs.investment).toBeNull();
  }
  await publishRelease(COMMAND_LINE, (await previewRelease(COMMAND_LINE)).digest);
  const { start, sources } = await open(null, 'repair', 1);
  expect(sources.operatingCost).toContain('published level');
  expect(Math.abs(start.inputs.operatingCost - (90_000 + 6 * 60_000) / 7)).toBeLessThan(500);
});

test('a farm has its administration as a fixed cost, and none of Horns Rev’s', async () => {
  const { start } = await open(COMMAND_LINE, 'farm', 1, 2, 2);
  expect(start.inputs).toMatchObject({
    turbines: 2,
    fixedCost: 20_000,
    costPerTurbine: 65_000,
    yearlyDepreciation: 0,
    premiumCentsPerKwh: 0,
    plan: [],
  });
});

test.each(TURBINE_KINDS)('%s opens as a case that can be calculated', async (kind) => {
  expect(calculateCase((await open(owner, kind, 1, 8)).start)).toMatchObject({
    model: kind,
    currency: 'DKK',
    name: '2 turbines',
  });
});

test('an excluded report counts for nobody', async () => {
  await report(`${gsrn(3)},Owner 3,2024,9000000,10000`);
  await db().costReport.updateMany({
    where: { gsrn: gsrn(3), year: 2024 },
    data: { excludedAt: new Date() },
  });
  const holder = await userFor('Owner 3');
  await db().publicTurbine.create({ data: { gsrn: gsrn(3), ownerId: holder.ownerIds[0] } });
  for (const actor of [holder, COMMAND_LINE, null]) {
    const { start, sources } = await open(actor, 'repair', 3);
    expect(start.inputs.operatingCost).toBe(60_000);
    expect(sources.operatingCost).toContain('reported, 2025,');
  }
});

test('blank administration is zero in an itemised year, and unknown in a total', async () => {
  await report(`${gsrn(4)},Owner 4,2024,50000,`);
  await store(csvFile('total.csv', 'gsrn,owner,year,total', `${gsrn(4)},Owner 4,2023,50000`));
  expect((await open(COMMAND_LINE, 'farm', 4)).start.inputs.fixedCost).toBe(5000);
});

test('the production’s source gives the recent level of a turbine that has fallen behind', async () => {
  const years = [2012, 2013, 2014, 2015, 2016, 2017, 2018, 2019, 2020, 2021];
  const row = (serial) => {
    const kwh = years.map((year) => (serial === 100 && year >= 2020 ? 750_000 : 1e6) + serial);
    return [gsrn(serial), '2000-06-01', 500, 'Eksempel', 'Varde', 'LAND', ...kwh].join(';');
  };
  await store(
    csvFile(
      'longer.csv',
      `Møllenummer (GSRN);Dato for oprindelig nettilslutning;Kapacitet (kW);Fabrikat;Kommune;Type af placering;${years.join(';')}`,
      ...Array.from({ length: 40 }, (_, index) => row(100 + index)),
    ),
  );
  const sourceFor = async (...serials) => (await open(null, 'repair', ...serials)).sources.productionMwh;
  expect(await sourceFor(100)).toMatch(/The turbine has fallen behind.* 750 MWh/);
  expect(await sourceFor(100, 101)).toMatch(/One of the turbines has fallen behind.* 750 MWh.* 950 /);
  expect(await sourceFor(101)).not.toContain('behind');
});
