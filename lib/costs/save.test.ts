import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { useTestDatabase } from '@/lib/testing/database';
import { reportWith } from '@/lib/testing/reports';
import { reportHistory } from './history';
import { holdingsOf } from './holdings';
import { restoreYear, saveYears } from './save';
import { turbineWithCosts, visibleYears } from './turbine-costs';

useTestDatabase();

const GSRN = '570715000000000001';
let seller, buyer, stranger, analyst;

const total = (totalOre, rest = {}) => reportWith({ totalOre, ...rest });
const save = (actor, year, values, baseVersion = 0) =>
  saveYears(actor, GSRN, [{ year, values, baseVersion }]);
const stored = async () =>
  (await db().costReport.findMany({ orderBy: { year: 'asc' } })).map(({ totalOre }) => Number(totalOre));

async function actorNamed(name, role = 'owner') {
  const user = await db().user.create({ data: { name, role, email: `${name}@example.test` } });
  const owner = await db().owner.create({ data: { name, nameKey: name } });
  return { userId: user.id, name, role, ownerIds: [owner.id] };
}

async function sellIn(year) {
  await db().ownership.deleteMany();
  await db().ownership.createMany({
    data: [
      { gsrn: GSRN, ownerId: seller.ownerIds[0], fromYear: 1990, toYear: year - 1 },
      { gsrn: GSRN, ownerId: buyer.ownerIds[0], fromYear: year },
    ],
  });
}

beforeAll(async () => {
  [seller, buyer, stranger] = await Promise.all(
    ['seller', 'buyer', 'stranger'].map((name) => actorNamed(name)),
  );
  analyst = await actorNamed('analyst', 'analyst');
  const life = { connectedOn: new Date('2000-06-01'), decommissionedOn: new Date('2005-03-01') };
  await db().turbine.create({ data: { gsrn: GSRN, register: {}, capacityKw: 500, ...life } });
  await db().yearlyProduction.createMany({
    data: [2001, 2002].map((year) => ({ gsrn: GSRN, year, kwh: 1_000_000, source: 'yearly' })),
  });
});

beforeEach(async () => {
  await db().$executeRaw`TRUNCATE "CostReport", "CostRevision", "AuditEvent"`;
  await sellIn(2003);
});

describe('saving', () => {
  test('keeps every change with its author, through deletion and restoring', async () => {
    await save(seller, 2001, total(100, { repairOre: 100 }));
    await save(COMMAND_LINE, 2001, null, 1);
    expect(await stored()).toEqual([]);
    await restoreYear(seller, GSRN, { year: 2001, version: 1, baseVersion: 2 });

    expect(await db().costReport.findMany()).toMatchObject([{ itemised: true, repairOre: 100n, version: 3 }]);
    expect(await reportHistory(seller, GSRN)).toMatchObject([
      { version: 3, channel: 'restore', userName: 'seller', values: { totalOre: 100 } },
      { version: 2, channel: 'form', userName: null, values: null },
      { version: 1, channel: 'form', userName: 'seller', values: { totalOre: 100 } },
    ]);
    expect(await db().auditEvent.count({ where: { subject: `${GSRN} 2001` } })).toBe(3);
  });

  test('leaves an exclusion in place', async () => {
    await save(seller, 2001, total(1));
    await db().costReport.updateMany({ data: { excludedAt: new Date(0) } });
    await save(seller, 2001, total(2), 1);
    expect(await db().costReport.findMany()).toMatchObject([{ totalOre: 2n, excludedAt: new Date(0) }]);
  });

  test.each([
    ['totalIsNotSum', total(5, { repairOre: 4 })],
    ['fieldInvalid', total(0.5)],
    ['fieldInvalid', total(1, { note: 'a\0' })],
    ['figureTooLarge', total(1e18)],
    ['figureNegative', total(1, { downtimeHours: -1 })],
  ])('refuses %s', async (code, values) => {
    await expect(save(seller, 2001, values)).rejects.toThrow(code);
  });

  test.each([0, 2])('writes nothing on base %i when the version is 1', async (baseVersion) => {
    await save(seller, 2001, total(1));
    expect((await save(seller, 2001, total(2), baseVersion)).written).toEqual([]);
    expect((await restoreYear(seller, GSRN, { year: 2001, version: 1, baseVersion })).written).toEqual([]);
    expect(await stored()).toEqual([1]);
  });

  test('lets exactly one of several simultaneous writers through', async () => {
    for (let baseVersion = 0; baseVersion < 5; baseVersion++) {
      const results = await Promise.all(
        [0, 1, 2, 3, 4, 5].map((writer) => {
          const years = writer % 2 ? [2001, 2002] : [2002, 2001];
          return saveYears(
            seller,
            GSRN,
            years.map((year) => ({ year, baseVersion, values: total(writer) })),
          );
        }),
      );
      const winners = results.flatMap(({ written }, writer) => written.map(() => writer));
      expect(winners).toHaveLength(2);
      expect(await stored()).toEqual(winners);
    }
    expect(await db().costRevision.count()).toBe(10);
  });
});

describe('access', () => {
  beforeEach(async () => {
    await save(seller, 2002, total(5_000_000, { productionKwh: 500_000 }));
    await save(buyer, 2003, total(7));
  });

  test('after a sale, each owner sees only their own years and revisions', async () => {
    const yearsOf = async (actor) => (await turbineWithCosts(actor, GSRN)).years.map(({ year }) => year);
    expect(await yearsOf(seller)).toEqual([2002, 2001, 2000]);
    expect(await yearsOf(buyer)).toEqual([2005, 2004, 2003]);
    expect(await yearsOf(analyst)).toHaveLength(6);
    expect(await reportHistory(seller, GSRN)).toMatchObject([{ year: 2002 }]);
    expect(await reportHistory(buyer, GSRN)).toMatchObject([{ year: 2003 }]);
    expect((await turbineWithCosts(buyer, GSRN)).ownerNames).toEqual(['buyer']);
  });

  test('a stranger and a visitor see nothing', async () => {
    expect(await turbineWithCosts(stranger, GSRN)).toBeNull();
    expect(await turbineWithCosts(null, GSRN)).toBeNull();
    expect(await reportHistory(stranger, GSRN)).toEqual([]);
    expect(await holdingsOf(stranger, 2004)).toEqual([]);
    await expect(reportHistory(null, GSRN)).rejects.toThrow('notLoggedIn');
  });

  test('own production goes before the register’s, for those who may see it', async () => {
    const open = { productionKwh: 1_000_000, productionSource: 'yearly', costOre: null, orePerKwh: null };
    expect(await visibleYears(seller, GSRN)).toMatchObject([
      { year: 2001, ...open },
      { year: 2002, productionKwh: 500_000, productionSource: 'own', orePerKwh: 10, krPerKw: 100 },
    ]);
    expect(await visibleYears(null, GSRN)).toMatchObject([open, open]);
    expect(await visibleYears(buyer, GSRN)).toMatchObject([open, open, { year: 2003, costOre: 7 }]);
  });

  test('only the holder of the year and an admin can write it', async () => {
    for (const [actor, saving, restoring] of [
      [buyer, 'yearNotYours', 'notFound'],
      [stranger, 'yearNotYours', 'notFound'],
      [{ ...analyst, ownerIds: seller.ownerIds }, 'forbidden', 'forbidden'],
      [null, 'notLoggedIn', 'notLoggedIn'],
    ]) {
      await expect(save(actor, 2002, total(1), 1)).rejects.toThrow(saving);
      await expect(save(actor, 2002, null, 1)).rejects.toThrow(saving);
      await expect(restoreYear(actor, GSRN, { year: 2002, version: 1, baseVersion: 1 })).rejects.toThrow(
        restoring,
      );
    }
    await expect(save(COMMAND_LINE, 1989, total(1))).rejects.toThrow('yearNotYours');
    expect(await stored()).toEqual([5_000_000, 7]);

    await save(COMMAND_LINE, 2002, total(9), 1);
    expect(await db().costReport.findMany({ where: { year: 2002 } })).toMatchObject([
      { ownerId: seller.ownerIds[0], totalOre: 9n },
    ]);
  });

  test('one forbidden year stops the whole save', async () => {
    const changes = [2001, 2004].map((year) => ({ year, baseVersion: 0, values: total(1) }));
    await expect(saveYears(seller, GSRN, changes)).rejects.toThrow('yearNotYours');
    expect(await stored()).toEqual([5_000_000, 7]);
  });

  test('a year that changes hands does not bring its history along', async () => {
    await save(seller, 2002, null, 1);
    await sellIn(2002);
    expect(await reportHistory(buyer, GSRN)).toMatchObject([{ year: 2003 }]);
    for (const actor of [buyer, seller, COMMAND_LINE]) {
      await expect(restoreYear(actor, GSRN, { year: 2002, version: 1, baseVersion: 2 })).rejects.toThrow(
        'notFound',
      );
    }
    const { version } = (await turbineWithCosts(buyer, GSRN)).years.find(({ year }) => year === 2002);
    expect((await save(buyer, 2002, total(3), version)).written).toHaveLength(1);
  });

  test('an accountant sees what each owner lacks, the due year first', async () => {
    const accountant = { ...stranger, ownerIds: [...seller.ownerIds, ...buyer.ownerIds] };
    expect(await holdingsOf(accountant, 2004)).toMatchObject([
      { ownerName: 'buyer', reportedYears: [2003], missingYears: [2004] },
      { ownerName: 'seller', reportedYears: [2002], missingYears: [2000, 2001] },
    ]);
  });
});
