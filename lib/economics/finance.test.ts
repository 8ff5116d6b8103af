import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cashFlow, column } from './cash-flow';
import { annuity, appraise, growing, irrs, npv, paybackYears } from './finance';

test('NPV discounts from year 1', () => {
  expect(npv(0.05, [-15_000, 1500, 2500, 3500, 4500, 6000])).toBeCloseTo(122.894855, 6);
});

test.each([
  [[-100, 39, 59, 55, 20], [28.0948]],
  [[-100, 0, 0, 74], [-9.5496]],
  [[1, 2, 3], []],
  [
    [-100, 230, -132],
    [10, 20],
  ],
  [[0, 0, 0], []],
  [[0, -100, 110, 0], [10]],
])('the IRRs of %j are %j percent', (flows, percents) => {
  expect(irrs(flows).map((irr) => Number((100 * irr).toFixed(4)))).toEqual(percents);
});

test.each([
  [[-100, 110], [10], null],
  [[100, -110], [], 10],
  [[0, 100, -110], [], 10],
  [[-100, 230, -132], [10, 20], null],
  // The other root, 19,900%, is out of range, so the first flow's sign would mislead.
  [[1, -201.1, 220], [10], null],
  [[-1, 201.1, -220], [], 10],
])('%j has the IRRs %j and the borrowing rate %j', (flows, percents, borrowing) => {
  expect(appraise(0, flows)).toMatchObject({
    irrsPercent: percents.map((percent) => expect.closeTo(percent, 6)),
    borrowingRatePercent: borrowing && expect.closeTo(borrowing, 6),
  });
});

test('the NPV is zero at every IRR, and keeps its sign between them', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -1e6, max: 1e6 }), { minLength: 2, maxLength: 40 }), (flows) => {
      const roots = irrs(flows);
      for (const irr of roots)
        expect(Math.abs(npv(irr, flows))).toBeLessThan(1e-9 * npv(irr, flows.map(Math.abs)));
      for (let rate = -0.5; rate < 1; rate += 0.05) {
        if (npv(rate, flows) * npv(rate + 0.05, flows) < 0)
          expect(roots.some((irr) => irr >= rate - 1e-9 && irr <= rate + 0.05 + 1e-9)).toBe(true);
      }
    }),
    { seed: 1 },
  );
});

test('payback is when the sum turns positive for good', () => {
  expect(
    [
      [-100, 40, 40, 40],
      [-100, 120, -50, 60],
      [-100, 40],
      [0, 5],
    ].map(paybackYears),
  ).toEqual([2.5, 2.5, null, 0]);
});

test('a loan is worth nothing at its own rate, also when the plan ends first', () => {
  expect(annuity(1000, 0.1, 2)).toBeCloseTo(576.19, 2);
  for (const kind of ['annuity', 'serial']) {
    const rows = cashFlow({
      revenue: Array(8).fill(0),
      operatingCost: [],
      loans: [{ amount: 1000, rate: 0.06, years: 12, kind }],
    });
    expect(npv(0.06, column(rows, 'toEquity'))).toBeCloseTo(0, 8);
  }
});

test('the cash flow gives the Vikna thesis’s values before and after tax', () => {
  const mwh = 6.9 * 2900;
  const group = (amount, decliningRate) => ({ year: 0, amount, depreciation: { decliningRate } });
  const rows = cashFlow({
    revenue: growing(mwh * 433, 0.025, 25),
    operatingCost: growing(mwh * 130 + 0.005 * 78e6, 0.025, 25),
    investments: [group(50e6, 0.2), group(8e6, 0.05), group(15e6, 0.04), { year: 0, amount: 5e6 }],
    taxRate: 0.28,
    leftoverDiscountRate: 0.0576,
  });
  expect(npv(0.08, column(rows, 'beforeTax'))).toBeCloseTo(-2_776_554, 0);
  expect(npv(0.0576, column(rows, 'afterTax'))).toBeCloseTo(3_647_325, 0);
});
