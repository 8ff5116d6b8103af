import { beforeAll, describe, expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { useTestDatabase } from '@/lib/testing/database';
import { costStatistics, detailedCostStatistics, DIMENSIONS } from './cost-statistics';
import { priceIndexSpan, reportedExtent } from './extent';
import { fleetOverview } from './overview';
import { listCountedReports } from './report-list';

useTestDatabase();

const near = (value: number) => expect.closeTo(value, 9);
const overall = async (selection = {}, pricesOf?: number) =>
  (await detailedCostStatistics(COMMAND_LINE, { by: [], selection, pricesOf }))[0];

test('an empty database has no groups', async () => {
  expect(await costStatistics(COMMAND_LINE, { by: ['age'] })).toEqual([]);
  expect(await overall()).toBeUndefined();
  expect(await reportedExtent(COMMAND_LINE)).toBeNull();
  expect(await fleetOverview(COMMAND_LINE, {})).toBeNull();
});

test('only staff may ask', async () => {
  const owner = { ...COMMAND_LINE, role: 'owner' as const };
  await expect(costStatistics(owner, { by: [] })).rejects.toThrow('forbidden');
  await expect(costStatistics(null, { by: [] })).rejects.toThrow('notLoggedIn');
  await expect(fleetOverview(owner, {})).rejects.toThrow('forbidden');
  await expect(listCountedReports(owner, {}, 1)).rejects.toThrow('forbidden');
  await expect(reportedExtent(owner)).rejects.toThrow('forbidden');
});

describe('a fleet small enough to work out by hand', () => {
  beforeAll(async () => {
    const [cooperative, utility, untyped] = await db().owner.createManyAndReturn({
      data: (['cooperative', 'utility', null] as const).map((type) => ({
        name: `${type}`,
        nameKey: `${type}`,
        type,
      })),
    });
    const dates = { connectedOn: new Date('2000-01-01'), decommissionedOn: new Date('2005-12-31') };
    await db().turbine.createMany({
      data: [
        { gsrn: 'A', register: {}, capacityKw: 600, site: 'onshore', make: 'Bonus', ...dates },
        { gsrn: 'B', register: {}, capacityKw: 2000, site: 'offshore', connectedOn: dates.connectedOn },
        { gsrn: 'C', register: {} },
      ],
    });
    await db().yearlyProduction.createMany({
      data: [
        { gsrn: 'A', year: 2001, kwh: 1_000_000, source: 'yearly' },
        { gsrn: 'A', year: 2002, kwh: 0, source: 'yearly' },
        { gsrn: 'B', year: 2001, kwh: 1, source: 'yearly' },
        { gsrn: 'B', year: 2002, kwh: 5_000_000, source: 'months' },
        { gsrn: 'C', year: 2003, kwh: 100_000, source: 'yearly' },
      ],
    });
    const owners = { A: cooperative!.id, B: utility!.id, C: untyped!.id };
    const report = (gsrn: keyof typeof owners, year: number, kr: number, rest = {}) => ({
      gsrn,
      year,
      ownerId: owners[gsrn],
      version: 1,
      itemised: false,
      totalOre: kr * 100,
      ...rest,
    });
    await db().costReport.createMany({
      data: [
        report('A', 2000, 6_000),
        report('A', 2001, 60_000, { itemised: true, repairOre: -600_000, serviceOre: 6_600_000 }),
        report('A', 2002, 120_000, { itemised: true, repairOre: 12_000_000 }),
        report('A', 2003, 30_000),
        report('A', 2004, 9_000_000, { excludedAt: new Date() }),
        report('A', 2005, 12_000),
        report('B', 2001, 460_000, { productionKwh: 7_000_000 }),
        report('B', 2002, 400_000),
        report('B', 2030, 200_000),
        report('C', 1970, 2_563, { productionKwh: 10_000 }),
        report('C', 2003, 10_000),
      ],
    });
  });
  const inYear = (year: number, more = {}, pricesOf?: number) =>
    overall({ yearFrom: year, yearTo: year, ...more }, pricesOf);

  test('divides sums, and takes the owner’s production before the register’s', async () => {
    expect(await inYear(2001)).toMatchObject({
      turbineYears: 2,
      turbines: 2,
      owners: 2,
      orePerKwh: near(6.5),
      krPerKw: near(200),
    });
  });

  test('splits by category over itemised reports alone', async () => {
    expect(await inYear(2001)).toMatchObject({
      itemisedYears: 1,
      krPerKwByCategory: { repair: near(-10), service: near(110), insurance: 0 },
      orePerKwhByCategory: { repair: near(-0.6), service: near(6.6), landRent: 0 },
    });
    expect((await overall({ ownerType: 'utility' }))?.krPerKwByCategory.repair).toBeNull();
  });

  test('counts the cost of a year with no production', async () => {
    expect((await inYear(2002))?.orePerKwh).toEqual(near(10.4));
    expect(await inYear(2002, { site: 'onshore' })).toMatchObject({ orePerKwh: null, krPerKw: near(200) });
  });

  test('leaves unknown production and unknown capacity out of their own ratios only', async () => {
    expect(await inYear(2003)).toMatchObject({
      turbineYears: 2,
      yearsWithProduction: 1,
      orePerKwh: near(10),
      krPerKw: near(50),
    });
  });

  test('leaves out part years unless asked, and excluded reports always', async () => {
    expect((await overall({ make: 'bonus' }))?.krPerKw).toEqual(near(210_000 / 1800));
    expect((await overall({ make: 'Bonus', partYears: true }))?.krPerKw).toEqual(near(76));
  });

  test('orders groups naturally, with the unknown last', async () => {
    const groups = await costStatistics(COMMAND_LINE, { by: ['size', 'ownerType'] });
    expect(groups.map(({ key, turbineYears }) => [key, turbineYears])).toEqual([
      [{ size: '600-749', ownerType: 'cooperative' }, 3],
      [{ size: '2000-2999', ownerType: 'utility' }, 3],
      [{ size: null, ownerType: null }, 2],
    ]);
    const ages = await costStatistics(COMMAND_LINE, { by: ['age'] });
    expect(ages.map(({ key }) => key.age)).toEqual([1, 2, 3, 30, null]);
  });

  test.each([
    [{ ownerType: 'private' }, 3],
    [{ size: '2000-2999' }, 3],
    [{ ageFrom: 2, ageTo: 3 }, 3],
    [{ ageTo: 0, partYears: true }, 1],
    [{ unknown: 'age' }, 2],
    [{ unknown: 'size' }, 2],
    [{ unknown: 'ownerType' }, 2],
    [{ make: "'; --" }, undefined],
  ])('selects %j', async (selection, turbineYears) => {
    expect((await overall(selection))?.turbineYears).toBe(turbineYears);
  });

  test('converts to fixed prices, holding the index at both of its ends', async () => {
    expect((await inYear(2001, {}, 2015))?.krPerKw).toEqual(near((200 * 100) / 78.02));
    expect((await inYear(2001, {}, 2040))?.krPerKwByCategory.service).toEqual(near((110 * 121.07) / 78.02));
    expect((await inYear(2030, {}, 2015))?.krPerKw).toEqual(near((100 * 100) / 121.07));
    expect((await inYear(1970, {}, 2015))?.orePerKwh).toEqual(near(100));
  });

  test.each([{}, { pricesOf: 2015, selection: { partYears: true } }])(
    'the overview of %j agrees with a query for each grouping',
    async (basis) => {
      const rounded = (groups: unknown) =>
        JSON.parse(
          JSON.stringify(groups, (_, value) => (typeof value === 'number' ? +value.toFixed(8) : value)),
        );
      const overview = (await fleetOverview(COMMAND_LINE, basis, { from: 2, to: 3 }))!;
      for (const by of DIMENSIONS) {
        expect(rounded(overview[by])).toMatchObject(
          rounded(await detailedCostStatistics(COMMAND_LINE, { by: [by], ...basis })),
        );
      }
      expect(rounded(overview.whole)).toMatchObject(rounded(await overall(basis.selection, basis.pricesOf)));
      expect(rounded(overview.lifetime)).toMatchObject(
        rounded(await overall({ ageFrom: 2, ageTo: 3 }, basis.pricesOf)),
      );
    },
  );

  test('gives quartiles of turbine-years, and intervals from three owners', async () => {
    const { whole, lifetime, perOwner } = (await fleetOverview(COMMAND_LINE, {}))!;
    // The six years with a capacity cost 50, 100, 100, 200, 200 and 230 kr/kW.
    expect(whole.quartiles.krPerKw).toEqual([near(100), near(150), near(200)]);
    // The five with production above zero cost 6, 6.57, 8, 10 and 25.63 øre/kWh.
    expect(whole.quartiles.orePerKwh).toEqual([near(46 / 7), near(8), near(10)]);
    expect(whole.interval.krPerKw).toBeNull();
    const { low, high } = whole.interval.orePerKwh!;
    expect(Math.sqrt(low * high)).toEqual(near(105_256_300 / 13_110_000));
    expect(lifetime).toBeUndefined();
    const { id } = await db().owner.findFirstOrThrow({ where: { type: 'utility' } });
    expect(perOwner.krPerKw.get(id)).toEqual({ numerator: near(1_060_000), denominator: 6000 });
  });

  test('lists the reports that count, dearest first, and stops at the last page', async () => {
    const { rows, ...paging } = await listCountedReports(COMMAND_LINE, { selection: { make: 'Bonus' } }, 9);
    expect(paging).toEqual({ count: 3, page: 1, pages: 1 });
    expect(rows).toMatchObject([
      { year: 2002, krPerKw: near(200), orePerKwh: null, owner: 'cooperative' },
      { year: 2001, krPerKw: near(100), orePerKwh: near(6) },
      { year: 2003, kr: near(30_000) },
    ]);
  });

  test('knows what there is to choose among', async () => {
    expect(await reportedExtent(COMMAND_LINE)).toEqual({
      years: { first: 1970, last: 2030 },
      oldestAge: 30,
      makes: ['Bonus'],
    });
    expect(await priceIndexSpan()).toEqual({ first: 1977, last: 2025 });
  });
});
