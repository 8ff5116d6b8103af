import { beforeAll, expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { useTestDatabase } from '@/lib/testing/database';
import { fleetOverview } from './overview';
import { repairsByComponent } from './repairs/components';
import { repairHistories } from './repairs/histories';
import { listCountedReports } from './report-list';

useTestDatabase();

const PARK = ['P1', 'P2', 'P3', 'P4', 'P5', 'P6'];
const near = (value) => expect.closeTo(value, 9);

/** Turbines of 100 kW. In 2005 a park of six has 60 kr/kW as shares, and two others 10 and 20. */
beforeAll(async () => {
  const { id: ownerId } = await db().owner.create({ data: { name: 'A', nameKey: 'a' } });
  const connectedOn = new Date('2000-06-01');
  await db().turbine.createMany({
    data: [...PARK, 'A', 'B'].map((gsrn) => ({ gsrn, register: {}, capacityKw: 100, connectedOn })),
  });
  const report = (gsrn, year, krPerKw, rest = {}) => {
    const ore = krPerKw * 100 * 100;
    return {
      gsrn,
      year,
      ownerId,
      version: 1,
      itemised: true,
      repairOre: ore,
      totalOre: ore,
      productionKwh: 100_000,
      ...rest,
    };
  };
  const sharedIn = ownerId;
  await db().costReport.createMany({
    data: [
      ...PARK.map((gsrn) => report(gsrn, 2005, 60, { sharedIn })),
      report('A', 2005, 10),
      report('B', 2005, 20),
      report('P1', 2006, 900, { sharedIn, repairComponent: 'gearbox' }),
      report('P1', 2007, 70),
      report('P2', 2007, 70),
    ],
  });
});

test('a park’s year is one observation in the quartiles, and all of its turbines in the mean', async () => {
  const { whole, year } = await fleetOverview(COMMAND_LINE, { selection: { yearTo: 2006 } });
  expect(year[0]).toMatchObject({ turbineYears: 8, krPerKw: near(390 / 8) });
  expect(year[0].quartiles).toEqual({ krPerKw: [15, 20, 40].map(near), orePerKwh: [1.5, 2, 4].map(near) });
  expect(year[1].quartiles.krPerKw).toEqual([900, 900, 900].map(near));
  expect(whole.quartiles.krPerKw[1]).toEqual(near(40));
});

test('shared repairs are no turbine’s first, but a gearbox on one turbine is', async () => {
  const histories = await repairHistories(COMMAND_LINE, {});
  expect(histories.map(({ gsrn, ages, repairAge }) => `${gsrn} ${ages} ${repairAge}`).sort()).toEqual([
    'A 5 null',
    'B 5 null',
    'P2 7 7',
  ]);
  expect(await repairsByComponent(COMMAND_LINE, {})).toMatchObject([
    { component: 'gearbox', turbineYears: 1 },
    { component: null, turbineYears: 2 },
  ]);
});

test('analysts see which reports are shares', async () => {
  const { rows } = await listCountedReports(COMMAND_LINE, { selection: { yearTo: 2005 } }, 1);
  expect(rows.filter(({ isShare }) => isShare).map(({ gsrn }) => gsrn)).toEqual(PARK);
});
