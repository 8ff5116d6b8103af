import { beforeAll, expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { validate } from '@/lib/i18n/validate';
import { amendmentSchema, amendTurbine } from '@/lib/register/corrections';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, refusalOf, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { previewRelease, publishRelease } from './publish';
import { publishedRelease } from './published';

useTestDatabase();
beforeAll(() => store(registerFile(8)));

/** The fixture's turbines have 500 kW and are from 2000, so 2015 to 2019 is one cell. */
const report = (year, serials, kr = 100_000) =>
  store(
    csvFile(
      'costs.csv',
      'gsrn,owner,year,total,production_kwh',
      ...serials.map((serial) => `${gsrn(serial)},Owner ${serial},${year},${kr},1000000`),
    ),
  );

async function publish() {
  return publishedRelease(await publishRelease(COMMAND_LINE, (await previewRelease(COMMAND_LINE)).digest));
}

test('four owners are not enough, and the preview says so', async () => {
  await report(2015, [1, 2, 3, 4]);
  const { cells, digest } = await previewRelease(COMMAND_LINE);
  expect(cells).toMatchObject([
    { site: 'onshore', size: '26-599', ageBand: '15-19', status: 'withheld', why: 'fewOwners', owners: 4 },
  ]);
  expect(await refusalOf(publishRelease(COMMAND_LINE, digest))).toEqual(['releaseEmpty']);
});

test('a year that has not ended is in no release', async () => {
  const { cells } = await previewRelease(COMMAND_LINE);
  await report(new Date().getFullYear(), [1, 2, 3, 4]);
  expect((await previewRelease(COMMAND_LINE)).cells).toEqual(cells);
});

test('a release is in fixed prices, and a withheld cell is in no total', async () => {
  await report(2015, [5]);
  await report(2020, [1], 9_000_000);
  const release = await publish();
  // 200 kr/kW and 10 øre/kWh in 2015, when the index was 100; it is 121.07 in 2025.
  const figures = { owners: 5, turbineYears: 5, krPerKw: 242.1, orePerKwh: 12.1 };
  expect(release).toMatchObject({ pricesOf: 2025, cells: [figures], totals: { '*/*/*': figures } });
  expect(JSON.stringify(release)).not.toMatch(/999000|Owner \d|ownerId/);
});

test('a new release after one new report, or one corrected turbine, reveals nothing', async () => {
  const { cells, totals } = await publishedRelease();
  await report(2016, [6], 777_777);
  expect(await publish()).toMatchObject({ id: 2, cells, totals });
  await amendTurbine(COMMAND_LINE, gsrn(1), validate(amendmentSchema('en'), { capacityKw: '600' }));
  expect(await publish()).toMatchObject({ id: 3, cells, totals });
});

test('enough changes move the cell, and earlier releases stay as they were', async () => {
  const first = await publishedRelease(1);
  await report(2016, [1, 2, 3, 4, 5], 200_000);
  expect((await publish()).cells).toMatchObject([{ size: '26-599', owners: 6, turbineYears: 11 }]);
  expect(await publishedRelease(1)).toEqual(first);
});

test('only what was previewed is published, and only by staff', async () => {
  const { digest } = await previewRelease(COMMAND_LINE);
  const owner = await userFor('Owner 1');
  expect(await refusalOf(previewRelease(owner))).toEqual(['forbidden']);
  expect(await refusalOf(publishRelease(owner, digest))).toEqual(['forbidden']);
  await report(2017, [1, 2, 3, 4, 5]);
  expect(await refusalOf(publishRelease(COMMAND_LINE, digest))).toEqual(['releaseOutdated']);
  expect(await db().release.count()).toBe(4);
});
