import { beforeAll, describe, expect, test } from 'vitest';
import { passwordMatches } from '@/lib/access/passwords';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { casesOf, reviewLists } from '@/lib/collection/review/queue';
import { heldYears } from '@/lib/costs/held-years';
import { db } from '@/lib/db/client';
import { getSetting } from '@/lib/db/settings';
import { sumsOf } from '@/lib/investments/investment';
import { TURBINE_INVESTMENTS } from '@/lib/investments/sql';
import { investmentsOn } from '@/lib/investments/turbine-investments';
import { costStatistics } from '@/lib/statistics/cost-statistics';
import type { Selection } from '@/lib/statistics/selection';
import { useTestDatabase } from '@/lib/testing/database';
import { seedDemo } from './seed';

describe('a database in use', () => {
  useTestDatabase();

  test('is left alone', async () => {
    await db().turbine.create({ data: { gsrn: '570000000000000001', register: {} } });
    await expect(seedDemo()).rejects.toThrow('demoOnRealData');
    expect([await db().user.count(), await getSetting('sampleData')]).toEqual([0, false]);
  });
});

describe('the demo', () => {
  useTestDatabase();
  let first: Awaited<ReturnType<typeof seedDemo>>;
  beforeAll(async () => void (first = await seedDemo()), 60_000);

  const overall = async (selection: Selection) =>
    (await costStatistics(COMMAND_LINE, { by: [], selection }))[0]!;
  const asInTheStudy = { size: '600-749', site: 'onshore', yearFrom: 1996, yearTo: 2008 } as const;

  test('keeps its data and renews its passwords on the next start', async () => {
    const revisions = await db().costRevision.count();
    const second = await seedDemo();
    expect(second.map(({ role }) => role)).toEqual(['owner', 'analyst', 'admin']);
    expect([await db().costRevision.count(), await getSetting('sampleData')]).toEqual([revisions, true]);
    const { passwordHash } = await db().user.findUniqueOrThrow({ where: { email: second[0]!.email } });
    expect(await passwordMatches(passwordHash, second[0]!.password)).toBe(true);
    expect(await passwordMatches(passwordHash, first[0]!.password)).toBe(false);
  });

  test('gives the owner a park with income, shares, a gearbox on one turbine and an open year', async () => {
    const [park, ...others] = await db().park.findMany();
    expect([park.name, others]).toEqual(['Eksempelparken', []]);
    const now = new Date().getFullYear();
    const held = await heldYears(COMMAND_LINE, {
      ownerIds: [park.ownerId],
      parkId: park.id,
      fromYear: now - 8,
    });
    const ago = (matches) => held.filter(matches).map(({ year }) => now - year);
    expect(ago(({ values }) => values?.incomeOre)).toEqual([7, 7, 6, 6, 5, 5, 4, 4, 3, 3, 2, 2]);
    expect(ago(({ share }) => share)).toEqual([5, 5, 4, 4, 3, 3, 2, 2, 0, 0]);
    expect(ago(({ share, values }) => share && values.repairComponent === 'gearbox')).toEqual([3]);
    expect(ago(({ open }) => open)).toEqual([0, 0]);
    expect(ago(({ values }) => values?.source !== 'Eksempeldata (opdigtet)')).toEqual([1, 1]);
  });

  test('costs about 10 øre/kWh and 150 kr/kW at ages 6-13', async () => {
    const { orePerKwh, krPerKw } = await overall({ ...asInTheStudy, ageFrom: 6, ageTo: 13 });
    expect(Math.abs(orePerKwh! / 10 - 1)).toBeLessThan(0.15);
    expect(Math.abs(krPerKw! / 150 - 1)).toBeLessThan(0.15);
  });

  test('has investments for most turbines, and the study’s turbine cost 8,667 kr/kW', async () => {
    const [investor] = await investmentsOn(COMMAND_LINE, '570715000000012617');
    expect(Math.round(sumsOf(investor!.values!, 600).krPerKw!)).toBe(8667);
    const rows = await db().$queryRaw<unknown[]>`SELECT gsrn FROM ${TURBINE_INVESTMENTS} i`;
    expect(rows.length / (await db().turbine.count())).toBeGreaterThan(0.75);
  });

  test('is cheap under warranty, and repairs peak at ages 8-9', async () => {
    const ages = await costStatistics(COMMAND_LINE, { by: ['age'], selection: { ageTo: 20 } });
    expect(ages[0]!.krPerKw).toBeLessThan(0.6 * ages[5]!.krPerKw!);
    ages.sort((a, b) => b.krPerKwByCategory.repair! - a.krPerKwByCategory.repair!);
    expect(
      ages
        .slice(0, 2)
        .map(({ key }) => key.age)
        .sort(),
    ).toEqual([8, 9]);
  });

  test('splits into quarters at ages 5-7', async () => {
    const { krPerKw, krPerKwByCategory } = await overall({ ownerType: 'private', ageFrom: 5, ageTo: 7 });
    for (const category of ['repair', 'service', 'insurance'] as const) {
      expect(krPerKwByCategory[category]! / krPerKw!).toBeCloseTo(0.25, 1);
    }
  });

  test('is 25-50% dearer offshore, and utilities give totals only', async () => {
    const at = (site: Selection['site']) => overall({ site, ageFrom: 3, ageTo: 13 });
    const ratio = (await at('offshore')).orePerKwh! / (await at('onshore')).orePerKwh!;
    expect(ratio).toBeGreaterThan(1.25);
    expect(ratio).toBeLessThan(1.5);
    expect((await overall({ ownerType: 'utility' })).krPerKwByCategory.service).toBeNull();
  });

  test('has mistakes to review, and no gearbox year is taken for one', async () => {
    const cases = await casesOf(COMMAND_LINE, (await reviewLists(COMMAND_LINE)).todo);
    expect(cases.flatMap(({ outlier }) => outlier?.measure ?? [])).toEqual(['running']);
    expect(cases.flatMap(({ slips }) => slips.map(({ code }) => code))).toEqual(
      expect.arrayContaining(['slipTooSmall', 'slipVat']),
    );
  });

  test('gives the study’s printed figures for its turbine', async () => {
    await db().costReport.updateMany({
      where: { gsrn: { not: '570715000000012617' } },
      data: { excludedAt: new Date() },
    });
    const years = await costStatistics(COMMAND_LINE, { by: ['year'] });
    expect(years.map(({ orePerKwh }) => orePerKwh!.toFixed(1)).join(' ')).toBe(
      '5.6 6.1 6.9 7.0 8.2 6.8 8.4 9.6 11.6 11.4 7.6 6.9',
    );
    expect(await overall({})).toMatchObject({
      orePerKwh: expect.closeTo(7.912, 3),
      krPerKw: expect.closeTo(163.96, 2),
    });
  });
});
