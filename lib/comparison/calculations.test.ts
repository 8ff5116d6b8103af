import { describe, expect, test } from 'vitest';
import { budgetCover, budgetOfAll, compareAll } from './added-up';
import { budgetAfter } from './budget';
import { compareYear, directionOf } from './compare';
import { peerLevel } from './peer-level';
import { portfolioRows, portfolioTrend } from './portfolio';

/** Made-up prices that double from 2019 to 2020 and then stand still. */
const index = new Map(
  [2019, 2020, 2021, 2022, 2023, 2024, 2025].map((year) => [year, year < 2020 ? 50 : 100]),
);
const cell = {
  ...{ site: 'onshore', size: '1000-1999', ageBand: '20-24', owners: 12, turbines: 30 },
  krPerKw: 210,
  quartiles: [160, 200, 260],
  categories: [
    { categories: ['repair'], krPerKw: 60 },
    { categories: ['service'], krPerKw: 50 },
    { categories: ['insurance'], krPerKw: 40 },
    { categories: ['administration', 'landRent', 'other'], krPerKw: 50 },
  ],
};
const release = { pricesOf: 2025, cells: [cell, { ...cell, ageBand: '15-19' }] };
const benchmarks = { release, index };

const total = (year, totalKr, more = {}) => ({
  year,
  totalKr,
  categoryKr: null,
  isPart: false,
  productionKwh: null,
  ...more,
});
const itemised = (year, kr) => ({
  ...total(
    year,
    Object.values(kr).reduce((a, b) => a + b),
  ),
  categoryKr: { repair: 0, service: 0, insurance: 0, administration: 0, landRent: 0, other: 0, ...kr },
});
const turbine = (...years) => ({
  site: 'onshore',
  capacityKw: 1000,
  connectedYear: 2000,
  decommissionedYear: null,
  years,
});

describe('the peers', () => {
  test('are the published cell, in the prices asked for', () => {
    expect(peerLevel(release, index, { site: 'onshore', capacityKw: 1999, age: 24 }, 2019)).toMatchObject({
      krPerKw: 105,
      quartiles: [80, 100, 130],
      source: { kind: 'release', owners: 12 },
    });
  });

  test.each([
    [release, { site: 'onshore', capacityKw: 2000, age: 24 }],
    [release, { site: 'onshore', capacityKw: 1000, age: 25 }],
    [release, { site: null, capacityKw: 1000, age: 24 }],
    [release, { site: 'onshore', capacityKw: 1000, age: null }],
    [null, { site: 'onshore', capacityKw: 1000, age: 24 }],
  ])('are otherwise the catalogue (%#)', (published, subject) => {
    const { krPerKw, source } = peerLevel(published, index, subject);
    expect(source.kind).toBe('outside');
    expect(krPerKw).toBeCloseTo((17.387 + 2.061 * 3.5) * 7.46);
  });
});

describe('a comparison', () => {
  test('merges what the release merged, and its categories add up', () => {
    const report = itemised(2022, { insurance: 49_000, administration: 10_000, landRent: 20_000 });
    expect(compareYear(benchmarks, turbine(report), 2022)).toMatchObject({
      total: { ownKr: 79_000, peerKr: 200_000 },
      categories: [{}, {}, { ownKr: 49_000, peerKr: 40_000 }, { ownKr: 30_000, peerKr: 50_000 }],
      smoothed: null,
    });
  });

  test('takes a major repair over the years before it, in one year’s prices', () => {
    const own = turbine(
      itemised(2019, { repair: 5000 }),
      total(2020, 900_000),
      itemised(2021, { repair: 0 }),
      itemised(2022, { repair: 170_000 }),
      itemised(2023, { repair: 999_000 }),
    );
    const { hasMajorRepair, smoothed } = compareYear(benchmarks, own, 2022);
    expect(hasMajorRepair).toBe(true);
    expect(smoothed).toMatchObject({ years: [2019, 2021, 2022], ownKr: 60_000, peerKr: 60_000 });
    expect(directionOf(smoothed)).toBe('level');
  });

  test('holds a total against all the peers, and a part year against none', () => {
    const own = turbine(total(2022, 250_000), total(2023, 1000, { isPart: true }));
    expect(compareYear(benchmarks, own, 2022)).toMatchObject({
      total: { peerKr: 210_000 },
      categories: null,
    });
    expect(compareYear(benchmarks, own, 2023)).toBe('partYear');
    expect(compareYear(benchmarks, { ...own, capacityKw: null }, 2022)).toBe('noCapacity');
  });
});

describe('a budget', () => {
  const near = (figures) =>
    Object.fromEntries(Object.entries(figures).map(([key, kr]) => [key, expect.closeTo(kr)]));

  test('without a report is the peers’, and follows the turbine out of their cell', () => {
    const { years } = budgetAfter(benchmarks, turbine(), 2021);
    // Repair is 30% of 210,000, and the quartiles lie 20% below and 30% above the median.
    expect(years[0]).toMatchObject(
      near({ runningKr: 147_000, repairKr: 31_500, reserveKr: 31_500, lowKr: 174_300, highKr: 263_550 }),
    );
    expect(years.map(({ peers }) => peers.source.kind)).toEqual([
      'release',
      'release',
      'release',
      'outside',
      'outside',
    ]);
  });

  test('does not expect the gearbox of its one report every year', () => {
    const budget = budgetAfter(
      benchmarks,
      turbine(itemised(2021, { service: 100_000, repair: 350_000 })),
      2021,
    );
    // One sixth of 50,000 and of 300,000, and five sixths of 31,500.
    expect(budget.years[0]).toMatchObject(
      near({ runningKr: 100_000, repairKr: 34_583.333, reserveKr: 76_250 }),
    );
    expect(budget.largestMajorRepair).toEqual({ year: 2021, kr: 350_000 });
  });

  test('keeps a lump in total-only years out of the running costs', () => {
    const own = turbine(total(2020, 200_000), total(2021, 200_000), total(2022, 1_000_000));
    const { years, spread, assumesSplit } = budgetAfter(benchmarks, own, 2022);
    expect(years[0]).toMatchObject(near({ runningKr: 150_000, reserveKr: 100_000 + (5 / 8) * 31_500 }));
    expect([spread, assumesSplit]).toEqual([{ basis: 'own', below: 0.1, above: 0.1 }, true]);
  });

  test('is not made for a turbine that is gone', () => {
    expect(budgetAfter(benchmarks, { ...turbine(), decommissionedYear: 2020 }, 2021)).toBe('decommissioned');
  });
});

test('a portfolio has ratios of sums over full years, and a trend in fixed prices', () => {
  const turbines = [
    turbine(total(2019, 50_000), total(2020, 100_000, { productionKwh: 2e6 })),
    turbine(total(2020, 300_000, { productionKwh: 0 })),
    turbine(total(2020, 7000, { isPart: true, productionKwh: 1e6 })),
    turbine(),
    { ...turbine(), connectedYear: 2021 },
  ];
  const rows = portfolioRows(benchmarks, turbines, 2020);
  expect(rows.map(({ report }) => report?.totalKr)).toEqual([300_000, 100_000, 7000, undefined]);
  expect(portfolioTrend(benchmarks, turbines, 2020)).toEqual([
    { year: 2019, compared: 1, krPerKw: 100, peerKrPerKw: 210 },
    { year: 2020, compared: 2, krPerKw: 200, peerKrPerKw: 210 },
  ]);
});

describe('a park', () => {
  const compared = (...park) => compareAll({ benchmarks, year: 2022, park });
  const large = turbine(
    itemised(2021, { repair: 10_000 }),
    itemised(2022, { repair: 30_000, service: 70_000 }),
  );
  const larger = {
    ...turbine(itemised(2021, { repair: 0 }), itemised(2022, { service: 40_000 })),
    capacityKw: 1500,
  };

  test('is its turbines’ comparisons added up, without those that have none', () => {
    const comparison = compared(large, larger, turbine(), turbine(total(2022, 9, { isPart: true })));
    expect(comparison.peers).toHaveLength(2);
    expect(comparison.total).toEqual({ ownKr: 140_000, peerKr: 200 * 2500 });
    expect(comparison.categories[1]).toEqual({ categories: ['service'], ownKr: 110_000, peerKr: 50 * 2500 });
    expect(comparison.smoothed).toMatchObject({ years: [2021, 2022], ownKr: 20_000, peerKr: 60 * 2500 });
    expect(compared(turbine(), turbine(total(2022, 9, { isPart: true })))).toBe('partYear');
  });

  test('has a major repair only where its repairs are above the peers’ 60,000', () => {
    const isMajor = (repair) => compared(turbine(itemised(2022, { repair }))).hasMajorRepair;
    expect([55_000, 60_000, 70_000].map(isMajor)).toEqual([false, false, true]);
  });

  test('has only a total where one turbine has', () => {
    expect(compared(large, turbine(total(2022, 50_000)))).toMatchObject({
      total: { ownKr: 150_000, peerKr: 200_000 + 210_000 },
      categories: null,
      smoothed: null,
    });
  });

  test('has the budget of its turbines in service', () => {
    const gone = { ...large, decommissionedYear: 2022 };
    const [a, b] = ['A', 'B'].map((gsrn) => ({ ...turbine(), gsrn, capacityKw: 1100 }));
    const budget = budgetOfAll(benchmarks, [a, b, gone], 2022);
    expect(budget.parts).toHaveLength(2);
    // Each has 161,700 + 34,650 + 34,650, and is shown with 162,000 + 35,000 + 35,000.
    expect(budget.years[0]).toMatchObject({
      year: 2023,
      runningKr: 324_000,
      reserveKr: 70_000,
      totalKr: 464_000,
    });
    expect(budgetCover(budget, [a, { gsrn: 'C' }, { gsrn: 'D' }])).toEqual({ kept: 1, added: 1 });
    expect(budgetOfAll(benchmarks, [gone], 2022)).toBe('decommissioned');
  });
});
