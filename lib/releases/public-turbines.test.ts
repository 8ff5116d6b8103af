import { beforeEach, describe, expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { visibilityChoices } from '@/lib/access/public-turbines';
import { visibleYears } from '@/lib/costs/turbine-costs';
import { db, disconnect } from '@/lib/db/client';
import { createTestDatabase, useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { visiblePerformances } from '@/lib/wind/turbine-performance';
import { setPublic, retestPublicTurbines } from './public-turbines';
import { previewRelease, publishRelease } from './publish';

useTestDatabase();
beforeEach(async () => {
  await disconnect();
  process.env.DATABASE_URL = await createTestDatabase('migrated');
  await store(registerFile(8));
});

/** Owner n holds turbine n. They are from 2000, so 2015 to 2019 is one cell and 2020 to 2024 the next. */
const report = (year, amounts, column = 'total') =>
  store(
    csvFile(
      'costs.csv',
      `gsrn,owner,year,production_kwh,${column}`,
      ...amounts.map((kr, index) => `${gsrn(index + 1)},Owner ${index + 1},${year},777000,${kr}`),
    ),
  );
const publish = async () => publishRelease(COMMAND_LINE, (await previewRelease(COMMAND_LINE)).digest);
const equal = (owners) => Array(owners).fill(100_000);

async function open(serial, opened = true) {
  const owner = await userFor(`Owner ${serial}`);
  await setPublic(owner, { gsrn: gsrn(serial), ownerId: owner.ownerIds[0] }, opened);
  return owner;
}
const publicYears = async (serial) =>
  (await visibleYears(null, gsrn(serial))).filter(({ costOre }) => costOre !== null).map(({ year }) => year);

describe('opening a turbine after a release', () => {
  test('leaves out the years that would give the largest owner away, and names them', async () => {
    // Without owner 3, the second largest would know the largest to within 11,000 kr.
    await report(2019, [1_000_000, 900_000, 200_000, 6_000, 5_000]);
    await report(2020, equal(6));
    await publish();
    const owner = await open(3);

    expect(await publicYears(3)).toEqual([2020]);
    expect(await visibilityChoices(owner, gsrn(3))).toMatchObject([{ opened: true, withheldYears: [2019] }]);
    expect(await visibleYears(owner, gsrn(3))).toContainEqual(
      expect.objectContaining({ costOre: 200_000_00 }),
    );
    expect(await visibleYears(null, gsrn(3))).toContainEqual(
      expect.objectContaining({ year: 2019, productionKwh: 1_000_003 }),
    );
    const { years } = (await visiblePerformances(null, [gsrn(3)])).get(gsrn(3));
    expect(years.map(({ kwh }) => kwh)).toEqual([1_000_003, 777_000, 1_000_003]);
  });

  test('needs the p% rule although enough owners remain', async () => {
    await report(2019, [1_000_000, 900_000, 200_000, 4_000, 4_000, 3_000]);
    await publish();
    await open(3);
    expect(await publicYears(3)).toEqual([]);
  });

  test('is tested against each category', async () => {
    await report(2019, [...Array(5).fill('100000,20000'), '100000,0', '100000,0'], 'service,land_rent');
    await publish();
    await open(1);
    await open(7);
    expect([await publicYears(1), await publicYears(7)]).toEqual([[], [2019]]);
  });

  test('is tested against an old release, and against the change between two', async () => {
    await report(2015, equal(5));
    await publish();
    await report(2016, equal(8));
    await publish();
    await report(2017, [0, 0, ...equal(5)]);
    await publish();
    await open(1);
    await open(7);
    await open(8);
    // The first release has five owners, and so has the change to the third.
    expect([await publicYears(1), await publicYears(7), await publicYears(8)]).toEqual([[], [], [2016]]);
  });

  test('counts those who opened before, also if they have closed again', async () => {
    await report(2019, equal(6));
    await publish();
    await open(1);
    expect(await publicYears(1)).toEqual([2019]);
    await open(1, false);
    await open(2);
    expect([await publicYears(1), await publicYears(2)]).toEqual([[], []]);
    await open(1);
    expect(await publicYears(1)).toEqual([2019]);
  });

  test('is held to the number of owners that the release promised', async () => {
    await report(2019, equal(5));
    await publish();
    await db().setting.create({ data: { key: 'minOwners', value: 3 } });
    await open(1);
    expect(await publicYears(1)).toEqual([]);
  });

  test('shows the years that come after the release', async () => {
    await report(2015, equal(5));
    await publish();
    await db().release.updateMany({ data: { publishedAt: new Date('2017-03-01') } });
    await report(2016, equal(1));
    await report(2017, equal(1));
    await open(1);
    expect(await publicYears(1)).toEqual([2017]);
  });

  test('keeps the cell in the next release, since nothing in it was shown', async () => {
    await report(2019, equal(5));
    await publish();
    await open(1);
    expect((await previewRelease(COMMAND_LINE)).cells).toMatchObject([{ status: 'kept', owners: 5 }]);
  });
});

test('what was open before a release hides nobody in it, although it is closed again', async () => {
  await report(2019, equal(5));
  await open(1);
  await open(1, false);
  expect((await previewRelease(COMMAND_LINE)).cells).toMatchObject([{ status: 'withheld', owners: 4 }]);
});

test('openings that were stored untested are tested, with the same result each time', async () => {
  await report(2019, equal(6));
  await publish();
  for (const serial of [1, 2]) {
    await db().publicTurbine.create({
      data: { gsrn: gsrn(serial), ownerId: (await userFor(`Owner ${serial}`)).ownerIds[0] },
    });
  }
  for (let round = 0; round < 2; round++) {
    await retestPublicTurbines();
    expect([await publicYears(1), await publicYears(2)]).toEqual([[], [2019]]);
  }
});
