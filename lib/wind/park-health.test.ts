import { beforeAll, describe, expect, test } from 'vitest';
import { heldYears } from '@/lib/costs/held-years';
import { saveParkYear } from '@/lib/costs/park-years';
import { db } from '@/lib/db/client';
import { parksOf, saveParks } from '@/lib/owners/parks';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, store, userFor } from '@/lib/testing/fixtures';
import { reportWith } from '@/lib/testing/reports';
import { parkHealth } from './park-health';
import { parkProduction } from './park-production';

describe('a park’s production', () => {
  /** `kwhs` are for 2020 and on. */
  const member = (kwhs, more = {}) => ({
    ...{ capacityKw: 600, rotorM: 44, connectedOn: '2000-01-01', decommissionedOn: null, ...more },
    readings: {
      years: kwhs.flatMap((kwh, at) => (kwh === null ? [] : { year: 2020 + at, kwh, source: 'parkShare' })),
      months: more.months ?? [],
    },
  });
  const years = (...members) =>
    Object.fromEntries(parkProduction(members).readings.years.map(({ year, kwh }) => [year, kwh]));
  const OLD = member([10, 10, 10, 10]);

  test('is unknown where one turbine’s is', () => {
    expect(years(OLD, member([20, null, 0, 20]))).toEqual({ 2020: 30, 2022: 10, 2023: 30 });
  });

  test('does not fall when a turbine is taken down, or rise when one is connected', () => {
    const same = (kwh) => ({ 2020: kwh, 2022: kwh, 2023: kwh });
    expect(years(OLD, member([10, 4], { decommissionedOn: '2021-05-01' }))).toEqual(same(10));
    expect(years(OLD, member([null, 6, 10, 10], { connectedOn: '2021-05-01' }))).toEqual(same(20));
  });

  test('starts afresh when a turbine of another size comes or goes', () => {
    const large = { capacityKw: 3000, rotorM: 112 };
    expect(years(OLD, member([null, 50, 90, 90], { ...large, connectedOn: '2021-05-01' }))).toEqual({
      2022: 100,
      2023: 100,
    });
    expect(years(OLD, member([90, 40], { ...large, decommissionedOn: '2021-05-01' }))).toEqual({
      2022: 10,
      2023: 10,
    });
  });

  test('has the months before and after a change, but not the month of it', () => {
    const months = (...kwhs) => kwhs.map((kwh, at) => ({ month: `2021-0${at + 4}`, kwh, isShare: true }));
    const { readings } = parkProduction([
      member([10, 10, 10], { months: months(1, 2, 3) }),
      member([10, 4], { decommissionedOn: '2021-05-15', months: months(1, 1) }),
    ]);
    expect(readings.months).toEqual([
      { month: '2021-04', kwh: 1, isShare: false },
      { month: '2021-06', kwh: 3, isShare: false },
    ]);
  });
});

describe('a park’s verdict', () => {
  useTestDatabase();
  const YEARS = [2016, 2017, 2018, 2019, 2020, 2021, 2022, 2023];
  let owner;

  // 1-3 are behind one meter and lose a fifth from 2022. The wind, which 4-40 show, never changes.
  beforeAll(async () => {
    const kwh = (serial, year) => (serial > 3 ? 1e6 + serial : year < 2022 ? 900_000 : 720_000);
    const rows = Array.from({ length: 40 }, (_, at) =>
      [gsrn(at + 1), '2000-06-01;600;Varde;LAND', ...YEARS.map((year) => kwh(at + 1, year))].join(';'),
    );
    const header =
      'Møllenummer (GSRN);Dato for oprindelig nettilslutning;Kapacitet (kW);Kommune;Type af placering';
    await store(csvFile('register.csv', [header, ...YEARS].join(';'), ...rows));
    await store(
      csvFile(
        'costs.csv',
        'gsrn,owner,year,total',
        ...[1, 2, 3, 4, 5].map((one) => `${gsrn(one)},Laug,2016,1`),
      ),
    );
    owner = await userFor('Laug');
  });

  async function parkOf(...serials) {
    await db().park.deleteMany();
    await saveParks(owner, owner.ownerIds[0], [{ name: 'Kæret', gsrns: serials.map((one) => gsrn(one)) }]);
    return (await parksOf(owner, {}))[0];
  }
  async function judge(park) {
    const { verdicts, turbines } = await parkHealth(owner, [park]);
    return {
      park: verdicts.get(park.id),
      turbines: [...turbines.values()].map(({ health }) => health.verdict),
    };
  }
  const SHARED = { kind: 'unknown', reason: 'shared' };

  test('is on the meter that its turbines share', async () => {
    expect(await judge(await parkOf(1, 2, 3))).toMatchObject({
      park: {
        kind: 'behind',
        sinceYear: 2022,
        shortfall: expect.closeTo(0.2),
        kwhPerYear: expect.closeTo(540_000, -4),
      },
      turbines: [SHARED, SHARED, SHARED],
    });
  });

  test('is withheld while a turbine outside the park is behind the meter', async () => {
    const park = await parkOf(1, 2);
    expect((await judge(park)).park).toEqual(SHARED);
    // A year of the owner's own figures does not change the reason.
    const whole = reportWith({ totalOre: 100_00, productionKwh: 1_500_000 });
    await saveParkYear(owner, { parkId: park.id, year: 2024, whole, seen: { [gsrn(1)]: 0, [gsrn(2)]: 0 } });
    expect((await judge(park)).park).toEqual(SHARED);
  });

  test('is the only one where the owner gives one production for the park', async () => {
    const park = await parkOf(4, 5);
    const held = await heldYears(owner, {
      ownerIds: owner.ownerIds,
      parkId: park.id,
      fromYear: 2023,
      toYear: 2023,
    });
    const seen = Object.fromEntries(held.map((one) => [one.gsrn, one.version]));
    const whole = reportWith({ totalOre: 100_00, productionKwh: 1_500_000 });
    await saveParkYear(owner, { parkId: park.id, year: 2023, whole, seen });
    expect(await judge(park)).toMatchObject({
      park: { kind: 'dip', shortfall: expect.closeTo(0.25) },
      turbines: [SHARED, SHARED],
    });
  });

  test('names the meter first where the park has no whole year either', async () => {
    await db().yearlyProduction.deleteMany({ where: { gsrn: gsrn(5) } });
    expect((await judge(await parkOf(1, 5))).park).toEqual(SHARED);
    expect((await judge(await parkOf(1, 2, 3, 5))).park).toEqual({ kind: 'unknown', reason: 'thin' });
  });
});
