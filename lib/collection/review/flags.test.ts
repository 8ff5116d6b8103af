import { describe, expect, test } from 'vitest';
import { CATEGORY_FIELDS } from '@/lib/costs/report';
import { storedSlips } from '@/lib/costs/slips';
import { db } from '@/lib/db/client';
import { slips } from '@/lib/i18n/problems/slips';
import { seededRandom } from '@/lib/math/random';
import { useTestDatabase } from '@/lib/testing/database';
import { gsrn } from '@/lib/testing/fixtures';
import { outliers } from './outliers';
import { slipCandidates } from './slip-candidates';

const idOf = ({ gsrn, year }) => `${gsrn}/${year}`;
const range = (count) => Array.from({ length: count }, (_, index) => index);
const newOwner = async (name) => (await db().owner.create({ data: { name, nameKey: name } })).id;

describe('the sieve', () => {
  useTestDatabase();

  test('lets every slip through, of every kind, and holds back most ordinary reports', async () => {
    const random = seededRandom(6);
    const ownerId = await newOwner('A');
    const rarely = (odd, usual) => (random.chance(0.04) ? random.pick(odd) : usual);
    const turbines = range(300).map((serial) => ({
      gsrn: gsrn(serial),
      register: {},
      capacityKw: random.pick([null, 0, 6, 600, 600, 600, 3600]),
      connectedOn: rarely([null, new Date('2001-11-01')], new Date('1995-01-01')),
      decommissionedOn: rarely([new Date('2008-02-01')], null),
    }));
    const reports = turbines.flatMap(({ gsrn, capacityKw }) =>
      range(10).map((offset) => {
        const kw = capacityKw || 600;
        const itemised = random.chance(0.8);
        const sign = rarely([-1], 1);
        const amounts = CATEGORY_FIELDS.map(() =>
          Math.round(sign * kw * 2000 * rarely([0, -1, 0.001, 0.015, 1.25, 90, 1000], 1)),
        );
        return {
          ...{ gsrn, year: 2000 + offset, ownerId, version: 1, itemised },
          ...(itemised && Object.fromEntries(CATEGORY_FIELDS.map((field, index) => [field, amounts[index]]))),
          totalOre: itemised ? amounts.reduce((sum, ore) => sum + ore) : 6 * amounts[0]!,
          productionKwh: rarely([0, kw * 2, kw * 2000, kw * 2300, kw * 8770, kw * 9000], null),
          downtimeHours: rarely([100, 8000, 8770, 9000], null),
        };
      }),
    );
    await db().turbine.createMany({ data: turbines });
    await db().costReport.createMany({ data: reports });
    await db().yearlyProduction.createMany({
      data: reports
        .filter(() => random.chance(0.5))
        .map(({ gsrn, year }) => ({ gsrn, year, kwh: 1.2e6, source: 'yearly' })),
    });

    const slipped = await storedSlips(db(), reports);
    const codes = new Set(slipped.flatMap((report) => report.slips.map(({ code }) => code)));
    expect([...codes].sort()).toEqual(Object.keys(slips).sort());
    const candidates = new Set((await slipCandidates()).map(idOf));
    expect(slipped.filter((report) => !candidates.has(idOf(report)))).toEqual([]);
    expect(candidates.size - slipped.length).toBeLessThan(0.15 * (reports.length - slipped.length));
  });
});

describe('outliers', () => {
  useTestDatabase();

  test('are far from enough peers, whatever the other outliers, and a gearbox year is none', async () => {
    const owners = await Promise.all(range(6).map((serial) => newOwner(`Owner ${serial}`)));
    const odd = [
      { service: 1500 },
      { service: 1900 },
      { service: 5 },
      { total: 5000 },
      { service: 100, repair: 4000 },
      { service: 100, repair: 900 },
      { total: 1000 },
      { service: 250 },
      { service: 1500, year: 2018 },
      { service: 1500, site: 'offshore' },
    ];
    const ordinary = range(40).map((serial) => ({ service: 80 + serial }));
    // As many peers offshore, but all one owner's.
    const offshore = ordinary.map((report) => ({ ...report, site: 'offshore' }));
    const all: { service?; repair?; total?; year?; site? }[] = [...odd, ...ordinary, ...offshore];
    await db().turbine.createMany({
      data: all.map(({ site = 'onshore' }, serial) => ({
        gsrn: gsrn(serial),
        register: {},
        capacityKw: 1000,
        site,
        connectedOn: new Date('2018-06-01'),
      })),
    });
    await db().costReport.createMany({
      data: all.map(({ service, repair = 0, total, year = 2022, site }, serial) => ({
        ...{
          gsrn: gsrn(serial),
          year,
          version: 1,
          ownerId: owners[site ? 0 : serial % 6]!,
          itemised: !total,
        },
        ...(total
          ? { totalOre: total * 1e5 }
          : { serviceOre: service * 1e5, repairOre: repair * 1e5, totalOre: (service + repair) * 1e5 }),
      })),
    });

    const found = await outliers();
    expect([...new Set(found.map((each) => each.gsrn))].sort()).toEqual([0, 1, 2, 3, 4].map(gsrn));
    const first = found.find((each) => each.gsrn === gsrn(0))!;
    expect(first).toMatchObject({ measure: 'running', peerReports: 46, peerOwners: 6 });
    expect(first.krPerKw / first.medianKrPerKw).toBeCloseTo(15);
  });
});
