import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../examples';
import { evaluate } from '../model';
import { repair } from './repair';

/** Earns 300,000 and costs 100,000 a year. */
const PLAIN = {
  repairCost: 300_000,
  productionMwh: 1000,
  spotCentsPerKwh: 30,
  operatingCost: 100_000,
  remainingYears: 3,
  firstYear: 2030,
  discountPercent: 0,
};
const results = (changes, base = PLAIN) => evaluate(repair, { ...base, ...changes }).results;
const yearly = (changes, name) =>
  results({ repairCost: 0, ...changes })
    .rows.slice(1)
    .map((row) => Math.round(row[name]));

test('a plain case, worked by hand', () => {
  const plain = results({});
  expect(plain).toMatchObject({
    gainByYears: [-100_000, 100_000, 300_000],
    bestYears: 3,
    best: { paybackYears: 1.5 },
  });
  expect(plain.mostRepairCost).toBeCloseTo(600_000);
  expect(plain.breakEvenCentsPerKwh).toBeCloseTo(20);
  expect(
    plain.scenarios.map(({ worse, better }) => [worse, better].map(({ outcome }) => Math.round(outcome))),
  ).toEqual([
    [210_000, 390_000],
    [30_000, 570_000],
    [270_000, 390_000],
  ]);
});

test('the premium is cut at the cap, as at Horns Rev', () => {
  const market = { spotByYearPerMwh: [200, 300, 400], premiumCentsPerKwh: 10, capCentsPerKwh: 35 };
  expect(yearly(market, 'revenue')).toEqual([300_000, 350_000, 400_000]);
});

test('listed prices are converted, cut by the value factor, and grow where the list ends', () => {
  const market = {
    spotByYearPerMwh: [40, 50],
    exchangeRate: 7.5,
    valueFactorPercent: 80,
    spotGrowthPercent: 10,
  };
  expect(yearly(market, 'revenue')).toEqual([240_000, 300_000, 330_000]);
});

test.each([
  [{}, [100_000, 100_000, 100_000]],
  [{ inflationPercent: 10 }, [100_000, 110_000, 121_000]],
  [{ inflationPercent: 10, ageingPercent: 10 }, [100_000, 121_000, 146_410]],
  [{ costCurvePercent: [100, 150], ageingPercent: 10 }, [100_000, 150_000, 165_000]],
])('costs follow %j', (changes, expected) => {
  expect(yearly(changes, 'operatingCost')).toEqual(expected);
});

test('earlier earnings never repay a later repair, and the turbine stops before it', () => {
  const { alone, together, bestYears } = results({
    repairCost: 100_000,
    laterRepairs: [{ year: 2032, amount: 250_000 }],
  });
  expect(alone).toMatchObject([
    { years: 2, npv: 300_000 },
    { years: 1, npv: -50_000, paybackYears: null },
  ]);
  expect([together.npv, bestYears]).toEqual([250_000, 2]);
});

test('tax, depreciation, the sale given up and the decommissioning put off', () => {
  const { best } = results({
    remainingYears: 2,
    discountPercent: 10,
    taxPercent: 20,
    depreciationPercent: 25,
    valueNow: 80_000,
    decommissioningCost: 50_000,
  });
  const [now, first, second] = [-300_000 - 0.8 * 30_000, 200_000 - 0.2 * 125_000, 150_000 - 0.2 * -75_000];
  expect(best.npv).toBeCloseTo(now + first / 1.1 + second / 1.21);
});

test('a turbine that loses money each year is not worth even a free repair', () => {
  expect(results({ operatingCost: 400_000 })).toMatchObject({ mostRepairCost: null, bestYears: 1 });
});

test('a loss that begins at the bad scenario has a chance of one in twenty', () => {
  const certain = { productionSwingPercent: 0, costRisePercent: 0, costFallPercent: 0, taxPercent: 20 };
  expect(Math.abs(results({ ...certain, repairCost: 330_000 }).chanceOfLoss - 0.05)).toBeLessThan(0.007);
  expect(results({ ...certain, priceSwingPercent: 0 }).chanceOfLoss).toBe(0);
});

test('a repair before the first year is refused at its field', () => {
  expect(evaluate(repair, { ...PLAIN, laterRepairs: [{ year: 2029, amount: 1 }] }).problems).toMatchObject([
    { code: 'yearOutsideLife', field: 'laterRepairs.0.year' },
  ]);
});

test('a repair after the last year is left out', () => {
  const laterRepairs = [2040, 2033, 2032, 2033].map((year) => ({ year, amount: 50_000 }));
  expect(results({ laterRepairs })).toMatchObject({
    leftOutYears: [2033, 2040],
    alone: [{ years: 2 }, { years: 1 }],
    together: { amount: 350_000, npv: 250_000 },
  });
});

test('nothing is gained at the highest repair cost, or at the break-even price', () => {
  const changes = fc.record({
    productionMwh: fc.integer({ min: 1000, max: 5000 }),
    taxPercent: fc.integer({ min: 0, max: 50 }),
    discountPercent: fc.integer({ min: 0, max: 20 }),
  });
  fc.assert(
    fc.property(changes, (change) => {
      const base = { ...EXAMPLES.gearbox.inputs, ...change };
      const { mostRepairCost, breakEvenCentsPerKwh } = results({}, base);
      expect(results({ repairCost: mostRepairCost }, base).best.npv).toBeCloseTo(0);
      expect(results({ spotCentsPerKwh: breakEvenCentsPerKwh }, base).best.npv).toBeCloseTo(0);
    }),
    { seed: 1, numRuns: 10 },
  );
});
