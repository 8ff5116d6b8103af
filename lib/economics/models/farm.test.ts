import { expect, test } from 'vitest';
import { EXAMPLES } from '../examples';
import { evaluate } from '../model';
import { farm } from './farm';

const hornsRev = (changes = {}) => evaluate(farm, { ...EXAMPLES['horns-rev'].inputs, ...changes }).results;

test('Horns Rev 1 breaks even where the thesis says, with the fitted inputs', () => {
  const { breakEven, scenarios } = hornsRev();
  const [production, price, cost] = scenarios.map(({ worse, better }) =>
    [better, worse].map(({ outcome }) => outcome.breakEven),
  );
  expect(breakEven).toEqual({ turbines: 58, mwh: 435_000 });
  expect(production.map(({ turbines }) => turbines)).toEqual([48, 74]);
  expect(cost.map(({ turbines }) => turbines)).toEqual([39, 68]);
  expect([...production, ...cost].map(({ mwh }) => Math.round(mwh / 1000))).toEqual([396, 500, 293, 510]);
  // Not fitted: the thesis has 45 and more than 80.
  expect(price.map(({ turbines }) => turbines)).toEqual([42, 96]);
});

test('without depreciation, 21 M takes 23 turbines at 950,000 each', () => {
  expect(hornsRev().breakEvenWithoutDepreciation).toEqual({ turbines: 23, mwh: 172_500 });
});

test('no number of turbines helps when each loses money', () => {
  expect(hornsRev({ costPerTurbine: 2_100_000 }).breakEven).toBeNull();
});

test('the room to invest is EBIT less the required margin and the plan', () => {
  const { years, npv } = evaluate(farm, {
    turbines: 10,
    productionMwh: 1000,
    spotCentsPerKwh: 30,
    costPerTurbine: 100_000,
    fixedCost: 400_000,
    yearlyDepreciation: 600_000,
    firstYear: 2030,
    remainingYears: 2,
    discountPercent: 10,
    requiredMarginPercent: 10,
    plan: [{ year: 2031, count: 2, unitCost: 450_000 }],
  }).results;
  expect(years.map(({ ebit, room }) => [ebit, room])).toEqual([
    [1_000_000, 700_000],
    [1_000_000, -200_000],
  ]);
  expect(npv).toBeCloseTo((1_600_000 - 900_000) / 1.1 + 1_600_000 / 1.21);
});

test('a replacement after the last year is left out', () => {
  const plan = EXAMPLES['horns-rev'].inputs.plan.slice(0, 2);
  expect(hornsRev({ remainingYears: 2 })).toEqual({
    ...hornsRev({ remainingYears: 2, plan }),
    leftOutYears: [2017, 2019],
  });
});

test('a loss that begins at the bad cost scenario has a chance of one in twenty', () => {
  const costRisePercent = (100 * 20.25) / 103.95;
  const { chanceOfLoss } = hornsRev({ productionSwingPercent: 0, priceSwingPercent: 0, costRisePercent });
  expect(Math.abs(chanceOfLoss - 0.05)).toBeLessThan(0.007);
});
