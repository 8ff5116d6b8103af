import fc from 'fast-check';
import { expect, test } from 'vitest';
import roedsand from '@/examples/roedsand-2.json';
import vikna from '@/examples/vikna.json';
import { npvFunction, project } from '.';
import { evaluate } from '../../model';
import { tabulated } from './sensitivity';

const run = (inputs, changes = {}) => evaluate(project, { ...inputs, ...changes });
const ofVikna = (changes) => run(vikna.inputs, changes).results;

/** 2,000 MWh, which earn 1 M a year. */
const PLAIN = {
  capacityKw: 1000,
  fullLoadHours: 2000,
  priceCentsPerKwh: 50,
  investment: 3e6,
  lifeYears: 4,
  discountPercent: 0,
};
const plain = (changes) => run(PLAIN, changes).results;
const yearly = ({ years }, name) => years.map((year) => Math.round(year[name]));

test.each([
  [43.3, -2_776_554, 3_647_325],
  [43.3 * 1.1, 8_712_205, 14_035_235],
])('Vikna at %d øre is worth %d before tax and %d after', (priceCentsPerKwh, before, after) => {
  const { beforeTax, afterTax } = ofVikna({ priceCentsPerKwh });
  expect([beforeTax.npv, afterTax.npv].map(Math.round)).toEqual([before, after]);
});

test('Vikna returns 7.63% before tax, and breaks even at about 5% fewer hours', () => {
  const { beforeTax, afterTax, spider, profile } = ofVikna();
  expect(beforeTax.irrsPercent).toEqual([expect.closeTo(7.63, 2)]);
  expect(afterTax.discountPercent).toBeCloseTo(5.76, 9);
  expect(spider[0]).toMatchObject({
    assumption: 'production',
    breakEvenChangePercent: expect.closeTo(-5, 0),
  });
  expect(spider[1].points).toContainEqual({ changePercent: 10, npv: expect.closeTo(14_035_235, 0) });
  expect(profile[8]).toMatchObject({ discountPercent: 8, beforeTax: expect.closeTo(-2_776_554, 0) });
});

test.each([
  ['production', 'fullLoadHours'],
  ['price', 'priceCentsPerKwh'],
  ['operating', 'operatingCentsPerKwh'],
  ['investment', 'investment'],
  ['discount', 'discountPercent'],
])('typing in the break-even %s gives an NPV of zero', (assumption, name) => {
  const leg = run(roedsand.inputs).results.spider.find((each) => each.assumption === assumption);
  const typed = roedsand.inputs[name] * (1 + leg.breakEvenChangePercent / 100);
  expect(run(roedsand.inputs, { [name]: typed }).results.afterTax.npv).toBeCloseTo(0, 2);
});

test('Rødsand II returns 9.20%, which is 5.70 points above the risk-free rate', () => {
  const { beforeTax, riskPremiumPercent } = run(roedsand.inputs).results;
  expect(beforeTax.irrsPercent).toEqual([expect.closeTo(9.2, 2)]);
  expect(riskPremiumPercent).toBeCloseTo(5.7, 2);
});

test.each([
  [3000, 7088.58, 22.2e6, 16.5, 49.6, 2.98],
  [1800, 6046.65, 18.6e6, 9.9, 42.3, 2.81],
])(
  '%d kW gets a premium for 22,000 full-load hours',
  (capacityKw, mwh, investment, support, market, times) => {
    const { revenue } = plain({
      capacityKw,
      investment,
      fullLoadHours: (1000 * mwh) / capacityKw,
      priceCentsPerKwh: 35,
      lifeYears: 20,
      supportCentsPerKwh: 25,
      supportFullLoadHours: 22_000,
    });
    expect(revenue.support / 1e6).toBeCloseTo(support, 6);
    expect(revenue.market / 1e6).toBeCloseTo(market, 1);
    expect(revenue.timesInvestment).toBeCloseTo(times, 2);
  },
);

test.each([
  [{ supportYears: 2, supportFullLoadHours: 5000 }, [1.2e6, 1.3e6, 1.21e6, 1.331e6]],
  [{ supportYears: 3, supportFullLoadHours: 3000 }, [1.2e6, 1.2e6, 1.21e6, 1.331e6]],
  [{ supportYears: 2, supportInflates: true }, [1.2e6, 1.32e6, 1.21e6, 1.331e6]],
  [{ supportYears: 2, supportKind: 'fixedPrice' }, [0.2e6, 0.2e6, 1.21e6, 1.331e6]],
])('support of 10 øre with %j', (terms, revenue) => {
  expect(yearly(plain({ inflationPercent: 10, supportCentsPerKwh: 10, ...terms }), 'revenue')).toEqual([
    0,
    ...revenue,
  ]);
});

test('full service on 3 MW costs 250 kr/kW, or 10 øre/kWh', () => {
  const operatingItems = [{ amount: 555_000 }, { amount: 120_000 }, { amount: 25, unit: 'perKw' }];
  expect(plain({ capacityKw: 3000, fullLoadHours: 2500, operatingItems }).firstYearOperating).toEqual({
    perKw: 250,
    centsPerKwh: 10,
  });
});

test('costs, reinvestments and loans fall in their years', () => {
  const results = plain({
    gridTariffCentsPerKwh: 1,
    operatingItems: [{ amount: 5, unit: 'centsPerKwh', fromYear: 3 }],
    reinvestments: [{ year: 2, amount: 400_000, depreciationPercent: 25 }],
    endValue: -50_000,
    loans: [{ amount: 2e6, interestPercent: 10, years: 2, repayment: 'serial' }],
  });
  expect(yearly(results, 'beforeTax')).toEqual([-3e6, 980_000, 580_000, 880_000, 830_000]);
  expect(yearly(results, 'depreciation')).toEqual([0, 0, 0, 100_000, 75_000]);
  expect(yearly(results, 'toEquity')).toEqual([-1e6, -220_000, -520_000, 880_000, 830_000]);
  expect(results.afterTax.annuity).toBeCloseTo(270_000 / 4);
});

test('an investment after the last year is left out', () => {
  const reinvestments = [4, 5].map((year) => ({ year, amount: 100_000 }));
  expect(plain({ reinvestments })).toMatchObject({ leftOutYears: [5], beforeTax: { npv: 900_000 } });
});

test('money that comes first and is paid back later has no IRR, and so no risk premium', () => {
  // 1 M in year 1, and 1.1 M out in year 2.
  expect(plain({ investment: 0, lifeYears: 2, endValue: -2.1e6, riskFreePercent: 3 })).toMatchObject({
    beforeTax: { irrsPercent: [], borrowingRatePercent: expect.closeTo(10, 6) },
    riskPremiumPercent: null,
  });
});

test('parts that exceed the total investment are scaled down to it', () => {
  const { years } = plain({ investmentItems: [{ amount: 4e6, depreciationPercent: 20 }, { amount: 2e6 }] });
  expect([years[0].investment, years[1].depreciation]).toEqual([3e6, 400_000]);
});

test('the wind replaces the hours, and each loss takes its share of what is left', () => {
  const { production } = ofVikna({
    meanWindMs: 7.08,
    rotorM: 92.6,
    losses: [{ percent: 10 }, { percent: 5 }],
  });
  expect(production.mwh / 3 / 0.855).toBeCloseTo(7463, 0);
});

test('the chance of a loss is the normal distribution’s when only the price is uncertain', () => {
  // The NPV is 1 M with a deviation of 25% of 4 M, and Φ(−1) is 0.1587.
  expect(Math.abs(plain({ priceSpreadPercent: 25 }).risk.chanceOfLoss - 0.1587)).toBeLessThan(0.011);
  expect(plain().risk).toBeNull();
});

test.each([
  [vikna, 1e-9],
  [roedsand, 1e-3],
])('the simulation’s table follows the full cash flow of $name', ({ inputs }, shareOfInvestment) => {
  const exact = npvFunction(run(inputs).inputs);
  const quick = tabulated(exact);
  const factor = fc.integer({ min: 500, max: 1500 }).map((thousandths) => thousandths / 1000);
  fc.assert(
    fc.property(
      fc.record({ production: factor, price: factor, investment: factor, operating: factor }),
      (factors) => {
        expect(Math.abs(quick(factors) - exact(factors))).toBeLessThan(shareOfInvestment * inputs.investment);
      },
    ),
    { seed: 1 },
  );
});

test.each([
  [{ fullLoadHours: null }, 'productionMissing', 'fullLoadHours'],
  [{ meanWindMs: 7 }, 'powerCurveMissing', 'rotorM'],
  [{ meanWindMs: 7, powerCurveKw: [0, 0.5, 1] }, 'powerCurveOffRating', 'powerCurveKw'],
])('refuses %j', (changes, code, field) => {
  expect(run(PLAIN, changes).problems).toMatchObject([{ code, field }]);
});
