import { range, sum } from 'd3-array';
import { expect, it } from 'vitest';
import { seededRandom } from '@/lib/math/random';
import { periodText, toPeriod } from '@/lib/register/period';
import { assessHealth } from './health';
import { computeOwnIndex } from './own-index';
import { modelYears } from './peers';
import { correctProduction } from './vkp';

const YEARS = range(2014, 2026);
const FIRST_YEAR_WITH_MONTHS = 2022;
const TURBINE = { capacityKw: 1000, decommissionedOn: null, jointlyMeteredYears: [] };

/**
 * Forty turbines on sites from poor to good. Each has an outage of one or two months in one year out of
 * seven, and the ailing one makes 18% less from 2024. Only months can tell outages in two years running
 * from illness, so a fleet without months has none.
 */
function makeFleet(seed, hasMonths) {
  const random = seededRandom(seed);
  const wind = YEARS.map(() => {
    const level = random.normal(1, 0.08);
    return range(12).map(
      (month) => level * (1 + 0.35 * Math.cos(month / 1.91)) * Math.exp(random.normal(0, 0.2)),
    );
  });
  const ailing = random.integer(0, 39);
  const fleet = range(40).map((serial) => {
    const normalKwh = random.uniform(1.4e6, 3e6);
    const readings = { years: [], months: [] };
    let outage = [];
    for (const [at, year] of YEARS.entries()) {
      const start = random.integer(0, 11);
      outage =
        (hasMonths || outage.length === 0) && random.chance(1 / 7)
          ? range(start, start + random.integer(1, 2))
          : [];
      const condition = (serial === ailing && year >= 2024 ? 0.82 : 1) * random.normal(1, 0.01);
      const months = wind[at].map((strength, month) => ({
        period: toPeriod(year, month + 1),
        month: periodText(toPeriod(year, month + 1)),
        kwh:
          (normalKwh / 12) *
          strength *
          condition *
          (outage.includes(month) ? random.uniform(0, 0.4) : random.normal(1, 0.04)),
      }));
      readings.years.push({ year, kwh: sum(months, ({ kwh }) => kwh), source: 'yearly' });
      if (hasMonths && year >= FIRST_YEAR_WITH_MONTHS) readings.months.push(...months);
    }
    return readings;
  });
  return { fleet, ailing, yearlyWind: wind.map((months) => sum(months)) };
}

async function indexOf(fleet) {
  const values = await computeOwnIndex(
    fleet.map(({ years, months }) => ({
      region: 1,
      years: new Map(years.map(({ year, kwh }) => [year, kwh])),
      periods: months.map(({ period }) => period),
      monthlyKwh: months.map(({ kwh }) => kwh),
    })),
  );
  const index = { years: new Map(), months: new Map() };
  for (const { year, month, value } of values.filter(({ region }) => region === 1)) {
    if (month) index.months.set(periodText(toPeriod(year, month)), value);
    else index.years.set(year, value);
  }
  return index;
}

it.each([
  ['months', true],
  ['years alone', false],
])(
  'recovers the wind from %s, and flags the ailing turbine and no other',
  { timeout: 60_000 },
  async (_, hasMonths) => {
    for (const seed of range(100)) {
      const { fleet, ailing, yearlyWind } = makeFleet(seed, hasMonths);
      const index = await indexOf(fleet);
      for (const [at, year] of YEARS.entries()) {
        const known = (100 * YEARS.length * yearlyWind[at]) / sum(yearlyWind);
        expect(Math.abs(index.years.get(year) - known), `seed ${seed}, ${year}`).toBeLessThan(2);
      }

      const productions = fleet.map((readings) => correctProduction({}, readings, index));
      const peers = modelYears(
        productions.map(({ years }) => years),
        TURBINE.capacityKw,
      );
      const flagged = productions.flatMap((production, serial) => {
        const { kind } = assessHealth(TURBINE, production, peers, '2026-02-01').verdict;
        return kind === 'behind' || kind === 'stopped' ? serial : [];
      });
      expect(flagged, `seed ${seed}`).toEqual([ailing]);
    }
  },
);
