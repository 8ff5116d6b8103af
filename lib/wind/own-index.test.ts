import fc from 'fast-check';
import { mean } from 'd3-array';
import { expect, test } from 'vitest';
import type { IndexValue } from './index-value';
import { computeOwnIndex, type ReferenceTurbine } from './own-index';

const range = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);
const SEASON = [1.5, 1.3, 1.2, 0.9, 0.8, 0.7, 0.6, 0.6, 0.9, 1.1, 1.1, 1.3];
const windOf = (year: number) => 100 + 14 * Math.sin(year * 2.3);

/** A made-up turbine. `share` is what it makes of a month's wind; a month with none is left out, as the query does. */
function turbine(
  region: number,
  normalKwh: number,
  years: number[],
  share = (_year: number) => 1,
): ReferenceTurbine {
  const months = years
    .flatMap((year) =>
      SEASON.map((season, at) => ({
        year,
        period: year * 100 + at + 1,
        kwh: (normalKwh * windOf(year) * season * share(year)) / 1200,
      })),
    )
    .filter(({ kwh }) => kwh > 0);
  const total = (year: number) =>
    months.reduce((sum, month) => sum + (month.year === year ? month.kwh : 0), 0);
  return {
    region,
    years: new Map(years.map((year) => [year, total(year)])),
    periods: months.map(({ period }) => period),
    monthlyKwh: months.map(({ kwh }) => kwh),
  };
}

const fleet = (count: number, region: number, years: number[], share?: (year: number) => number) =>
  range(1, count).map((serial) => turbine(region, 1e5 * serial, years, share));
const find = (values: IndexValue[], region: number, year: number, month = 0) =>
  values.find((value) => value.region === region && value.year === year && value.month === month);
const truth = (year: number, normalYears: number[]) => (100 * windOf(year)) / mean(normalYears.map(windOf));

test('recovers a known index from a growing fleet with noise, outages and an ailing turbine', async () => {
  const draws = fc.sample(fc.noBias(fc.integer({ min: 0, max: 9999 })), { seed: 7, numRuns: 100_000 });
  const random = () => draws.pop()! / 1e4;
  const turbines = range(0, 299).map((serial) => {
    const first = 1985 + Math.floor(serial / 10);
    const outages = (year: number) =>
      (random() < 0.02 ? Math.round(random()) * 0.4 : 0.95 + 0.1 * random()) *
      (serial === 150 && year > 2008 ? 0.6 : 1);
    return turbine(1, 2e5 * 1.14 ** (first - 1985), range(first, Math.min(2020, first + 15)), outages);
  });
  const index = await computeOwnIndex(turbines);
  for (const year of range(1988, 2020)) {
    const expected = truth(year, range(1993, 2012));
    expect(Math.abs(find(index, 0, year)!.value - expected)).toBeLessThan(1);
    SEASON.forEach((season, at) =>
      expect(find(index, 0, year, at + 1)!.value / (expected * season)).toBeCloseTo(1, 1),
    );
  }
});

test('a region has its own wind with enough turbines, and otherwise the country’s', async () => {
  const years = [2023, 2024];
  const gusty = (year: number) => (year === 2024 ? 1.1 : 1);
  const index = await computeOwnIndex([
    ...fleet(40, 1, years),
    ...fleet(15, 2, years, gusty),
    ...fleet(14, 3, years, gusty),
  ]);
  const change = (region: number) => find(index, region, 2024)!.value / find(index, region, 2023)!.value;
  expect(find(index, 0, 2023)).toMatchObject({
    value: expect.closeTo(truth(2023, years)),
    normal: '2023–2024',
  });
  expect(change(2)).toBeCloseTo(1.1 * change(0));
  expect(find(index, 3, 2024)).toMatchObject({ value: find(index, 0, 2024)!.value, borrowed: true });
});

test('borrowed months average to the region’s own year', async () => {
  const years = [2019, 2020];
  const yearlyOnly = fleet(15, 2, years, (year) => (year === 2020 ? 1.1 : 1)).map((one) => ({
    ...one,
    periods: [],
  }));
  const index = await computeOwnIndex([...fleet(40, 1, years), ...yearlyOnly]);
  expect(find(index, 2, 2020)!.value).toBeGreaterThan(find(index, 0, 2020)!.value + 2);
  expect(mean(range(1, 12).map((month) => find(index, 2, 2020, month)!.value))).toBeCloseTo(
    find(index, 2, 2020)!.value,
  );
});

test('bridges a missing year, and gives an unfinished year its months only', async () => {
  const whole = [2020, 2021, 2023];
  const turbines = fleet(6, 1, [...whole, 2024]).map((one) => ({
    ...one,
    years: new Map([...one.years].slice(0, 3)),
    periods: one.periods.slice(0, 37),
  }));
  const index = await computeOwnIndex(turbines);
  expect(find(index, 0, 2023)!.value).toBeCloseTo(truth(2023, whole));
  expect(find(index, 0, 2024, 1)!.value).toBeCloseTo(1.5 * truth(2024, whole));
  expect([find(index, 0, 2022), find(index, 0, 2024)]).toEqual([undefined, undefined]);
});

test('periods with no turbines in common each get their own normal, and say so', async () => {
  const index = await computeOwnIndex([...fleet(6, 1, [2010, 2011]), ...fleet(30, 1, [2023, 2024])]);
  expect(find(index, 0, 2011)).toMatchObject({
    value: expect.closeTo(truth(2011, [2010, 2011])),
    normal: '2010–2011',
  });
  expect(find(index, 0, 2024)).toMatchObject({
    value: expect.closeTo(truth(2024, [2023, 2024])),
    normal: '2023–2024',
  });
});

test('too few turbines give no index', async () => {
  expect(await computeOwnIndex([])).toEqual([]);
  expect(await computeOwnIndex(fleet(4, 1, [2023, 2024]))).toEqual([]);
});
