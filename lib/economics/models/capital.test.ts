import { expect, test } from 'vitest';
import example from '@/examples/capital.json';
import { evaluate } from '../model';
import { capital } from './capital';

const run = (changes) => evaluate(capital, { ...example.inputs, ...changes });

test.each([
  [{}, 11.2, 9.48],
  [{ equity: 1484, debt: 1192, debtInterestPercent: 5.5 }, 11.2, 8.66],
  [{ equity: 1, debt: 1, beta: 0.5, debtInterestPercent: 4, taxPercent: 25 }, 7.6, 5.3],
])('with %j, equity costs %d and all the capital %d', (changes, equityCost, wacc) => {
  const { equityCostPercent, waccPercent } = run(changes).results;
  expect(equityCostPercent).toBeCloseTo(equityCost, 9);
  expect(waccPercent).toBeCloseTo(wacc, 2);
});

test('the risk premium of Horns Rev II is the study’s', () => {
  expect(run({ projectReturnPercent: 9, riskFreePercent: 3.5 }).results.riskPremiumPercent).toBe(5.5);
});

test('interest during construction is 7.5%, and follows the debt’s rate unless it has its own', () => {
  expect(run().results.construction).toEqual({ interestPercent: 7.5, interest: 217.5e6 });
  expect(run({ constructionInterestPercent: null }).results.construction.interestPercent).toBe(6.75);
});

test('the probability-weighted budgets are the study’s', () => {
  const { results } = run({ equity: 10e6, debt: 0 });
  expect(results.weightedInvestment).toBe(10.9e6);
  expect(Math.round(results.weightedFullLoadHours)).toBe(2566);
  expect(results.operatingBudgets.map(({ year, perMw }) => [year, perMw])).toEqual([
    [6, 189_000],
    [7, 194_250],
    [8, 182_875],
    [9, 183_750],
    [10, 175_000],
  ]);
});

test.each([
  [{ equity: 0, debt: 0 }, 'capitalMissing', 'equity'],
  [{ spendingByYearPercent: [10, 30] }, 'sharesNotWhole', 'spendingByYearPercent'],
  [
    { windOutcomes: Array(2).fill({ changePercent: -5, chancePercent: 60 }) },
    'chancesTooMany',
    'windOutcomes.1.chancePercent',
  ],
  [{ fullLoadHours: null }, 'inputMissing', 'fullLoadHours'],
  [{ operatingPerMw: null }, 'inputMissing', 'operatingPerMw'],
])('refuses %j', (changes, code, field) => {
  expect(run(changes).problems).toMatchObject([{ code, field }]);
});
