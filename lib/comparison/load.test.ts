import { beforeAll, expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { parksOf, saveParks } from '@/lib/owners/parks';
import { previewRelease, publishRelease } from '@/lib/releases/publish';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { budgetAfter } from './budget';
import { compareYear } from './compare';
import { ownTurbines, turbineWithBenchmarks } from './load';
import { portfolioTrend } from './portfolio';
import { comparedIn, parkSubject, turbinesAhead, turbineSubject } from './subject';

useTestDatabase();

const OTHERS = [2, 3, 4, 5, 6, 7];
const report = (...rows) => store(csvFile('costs.csv', 'gsrn,owner,year,repair,service', ...rows));
const row = (serial, year, kr, owner = serial) => `${gsrn(serial)},Owner ${owner},${year},${kr},50000`;
const publish = async () => publishRelease(COMMAND_LINE, (await previewRelease(COMMAND_LINE)).digest);

async function shownTo(owner) {
  const { turbine, benchmarks } = await turbineWithBenchmarks(owner, gsrn(1));
  return {
    comparison: compareYear(benchmarks, turbine, 2019),
    budget: budgetAfter(benchmarks, turbine, 2019),
    trend: portfolioTrend(benchmarks, [turbine], 2019),
  };
}

beforeAll(async () => {
  await store(registerFile(8));
  await report(...[1, ...OTHERS].map((serial) => row(serial, 2019, 20_000)));
});

test('other owners’ reports change nothing that an owner is shown until they are published', async () => {
  const owner = await userFor('Owner 1');
  expect((await shownTo(owner)).comparison.peers.source.kind).toBe('outside');
  await publish();
  const before = await shownTo(owner);
  // Everyone paid 70,000 kr; the release rounds to a tenth of a krone per kW.
  expect(Math.abs(before.comparison.total.peerKr - 70_000)).toBeLessThan(100);

  await report(...OTHERS.map((serial) => row(serial, 2019, 90_000)));
  expect(await shownTo(owner)).toEqual(before);

  await publish();
  expect(Math.abs((await shownTo(owner)).comparison.total.peerKr - 130_000)).toBeLessThan(100);
});

test('an owner gets neither another’s turbine, nor a buyer’s years, nor an excluded report', async () => {
  await report(row(8, 2000, 1000), row(8, 2018, 2000), row(8, 2019, 3000), row(8, 2020, 4000, 2));
  await db().costReport.updateMany({
    where: { gsrn: gsrn(8), year: 2018 },
    data: { excludedAt: new Date() },
  });
  const seller = await userFor('Owner 8');
  expect(await ownTurbines(seller, [gsrn(1), gsrn(8)])).toMatchObject([
    {
      gsrn: gsrn(8),
      years: [
        { year: 2000, isPart: true, productionKwh: null },
        {
          year: 2019,
          isPart: false,
          totalKr: 53_000,
          categoryKr: { repair: 3000, other: 0 },
          productionKwh: 1_000_008,
        },
      ],
    },
  ]);
  const { ownerIds } = await userFor('Owner 1');
  expect(await ownTurbines(seller, [gsrn(1)], { ownerIds })).toEqual([]);
});

test('a sold turbine stays in its park’s past and leaves its budget, and the buyer’s years show in neither', async () => {
  const seller = await userFor('Owner 8');
  await saveParks(seller, seller.ownerIds[0], [{ name: 'Kæret', gsrns: [gsrn(8)] }]);
  const park = await parkSubject(COMMAND_LINE, (await parksOf(seller, {}))[0]);
  const reported = ({ held }) => held.flatMap(({ year, values }) => (values ? year : []));
  expect(reported(park)).toEqual([2000, 2018, 2019]);
  expect(comparedIn(park, 2019).park).toHaveLength(1);
  expect(turbinesAhead(park)).toEqual([]);

  expect(reported(await turbineSubject(COMMAND_LINE, gsrn(8)))).toEqual([2000, 2018, 2019, 2020]);
  const sold = await turbineSubject(COMMAND_LINE, gsrn(8), seller.ownerIds[0]);
  expect([reported(sold), sold.ownerNames]).toEqual([[2000, 2018, 2019], ['Owner 8']]);
  expect(await turbineSubject(await userFor('Owner 1'), gsrn(8), seller.ownerIds[0])).toBeNull();
});
