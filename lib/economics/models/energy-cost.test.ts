import fc from 'fast-check';
import { expect, test } from 'vitest';
import { column } from '../cash-flow';
import { EXAMPLES } from '../examples';
import { npv } from '../finance';
import { evaluate } from '../model';
import { energyCost } from './energy-cost';

const run = (changes = {}) => evaluate(energyCost, { ...EXAMPLES['windguard-2022'].inputs, ...changes });
const cost = (changes) => run(changes).results.centsPerKwh;
const EARLIER = {
  ...{
    mainInvestmentPerKw: 936,
    otherInvestmentPerKw: 485,
    referenceHours: 3389,
    firstFixedPerKw: 28,
    laterVariablePerMwh: 7.6,
  },
  ...{ poorSiteEquityPercent: 19, goodSiteEquityPercent: 14, interestPercent: 2.3 },
};

test.each([
  ['2019-21', 100, EARLIER, 4.781],
  ['2019-21', 60, EARLIER, 7.491],
  ['2022-25', 100, {}, 6.248],
  ['2022-25', 60, {}, 9.934],
])('%s at a %d%% site', (_period, siteQualityPercent, changes, cents) => {
  expect(cost({ ...changes, siteQualityPercent })).toBeCloseTo(cents, 3);
});

test('a point more interest adds 4.4%, and a turbine up to 150 m costs 17.5% more', () => {
  expect(cost({ interestPercent: 6.4 }) / cost()).toBeCloseTo(1.044, 3);
  const [low, usual] = [{ mainInvestmentPerKw: 1129, referenceHours: 2783 }, {}].map(
    (changes) => run(changes).results.bySite,
  );
  const mean =
    low.reduce((sum, { centsPerKwh }, site) => sum + centsPerKwh / usual[site].centsPerKwh, 0) / low.length;
  expect(mean).toBeCloseTo(1.175, 3);
});

test('the simulation gives the study’s mean and band, and the same again', () => {
  const { mean, central75 } = run().results.simulated;
  for (const [got, wanted] of [
    [mean, 6.28],
    [central75[0], 5.3],
    [central75[1], 7.29],
  ])
    expect(Math.abs(got - wanted)).toBeLessThan(0.05);
  expect(run().results).toEqual(run().results);
});

test.each([{ mainInvestmentPerKw: 2000 }, { referenceHours: 2000 }])(
  'the band follows %j, also with technology classes',
  (changes) => {
    const { centsPerKwh, simulated } = run(changes).results;
    expect(simulated.mean / centsPerKwh).toBeCloseTo(1, 1);
    expect(simulated.central75[0]).toBeLessThan(centsPerKwh);
    expect(simulated.central75[1]).toBeGreaterThan(centsPerKwh);
  },
);

test.each([
  // The classes become 1,000 and 3,000 a kW, and 1,000 and 5,000 hours.
  [
    [100, 300],
    [10, 6],
  ],
  [
    [0, 0],
    [20, 4],
  ],
])(
  'classes priced %j keep their proportions around the turbine typed in',
  ([small, large], [dear, cheap]) => {
    const { central75 } = evaluate(energyCost, {
      ...{
        mainInvestmentPerKw: 2000,
        referenceHours: 3000,
        years: 10,
        firstFixedPerKw: 0,
        laterFixedPerKw: 0,
      },
      ...{ interestPercent: 0, equityReturnPercent: 0, poorSiteEquityPercent: 0, goodSiteEquityPercent: 0 },
      classes: [
        { sharePercent: 50, mainInvestmentPerKw: small, referenceHours: 500 },
        { sharePercent: 50, mainInvestmentPerKw: large, referenceHours: 2500 },
      ],
    }).results.simulated;
    expect(central75).toEqual([expect.closeTo(cheap, 9), expect.closeTo(dear, 9)]);
  },
);

test('a bid is the cost over the correction factor', () => {
  const sites = [{ qualityPercent: 100, correctionFactor: 2, sharePercent: 100 }];
  const { bids, underCeilingPercent } = run({ sites, ceilingCentsPerKwh: 7.29 / 2 }).results;
  expect(bids.mean).toBeCloseTo(3.14, 1);
  expect(Math.abs(underCeilingPercent - 87.5)).toBeLessThan(1.5);
});

test('selling at the levelised cost gives an NPV of zero, and the parts add up to it', () => {
  const between = (min, max) => fc.integer({ min, max });
  const changes = fc.record({
    years: between(1, 40),
    siteQualityPercent: between(40, 150),
    interestPercent: between(0, 15),
    growthPercent: between(-2, 8),
  });
  fc.assert(
    fc.property(changes, (each) => {
      const { waccPercent, years, centsPerKwh, partsCentsPerKwh } = run({ ...each, sites: [] }).results;
      expect(npv(waccPercent / 100, column(years, 'beforeTax'))).toBeCloseTo(0, 6);
      expect(Object.values(partsCentsPerKwh).reduce((a, b) => a + b)).toBeCloseTo(centsPerKwh, 9);
    }),
    { seed: 1, numRuns: 25 },
  );
});

test('impossible correlations and shares are refused at their fields', () => {
  expect(run({ mainOperatingCorrelation: 0.9, decadeCorrelation: -0.5 }).problems).toMatchObject([
    { field: 'mainOperatingCorrelation' },
  ]);
  expect(
    run({ sites: [{ qualityPercent: 100, correctionFactor: 1, sharePercent: 60 }] }).problems,
  ).toMatchObject([{ field: 'sites' }]);
});
