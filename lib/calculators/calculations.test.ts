import { createTranslator } from 'next-intl';
import { expect, test } from 'vitest';
import { EXAMPLES } from '@/lib/economics/examples';
import { messages } from '@/lib/i18n/catalogue';
import { costCurvePercent } from './known-figures';
import { totalsOf } from './totals';
import { inputsFromTurbines } from './turbine-inputs';

const t = createTranslator({ locale: 'en', messages: messages.en, namespace: 'prefill' });
const UNKNOWN = {
  age: 10,
  productionKwh: null,
  behindKwh: null,
  runningKr: null,
  investmentKr: null,
  paidKr: null,
};
const known = (capacityKw, figures) => ({
  ...UNKNOWN,
  turbine: { capacityKw },
  administrationKr: 0,
  costYears: [],
  peerSource: 'outside',
  ...figures,
});
const totals = (...turbines) => totalsOf({ turbines, firstYear: 2026, pricesOf: 2025, curvePercent: [] }, t);

test('turbines without a figure are taken to be like the others, kW for kW', () => {
  expect(totals(known(1000, { productionKwh: 2e6 }), known(500))).toMatchObject({
    productionMwh: { value: 3000, source: expect.stringContaining('Known for 1 of 2') },
    investmentKr: null,
  });
});

test('what was paid is written off over twenty years', () => {
  const [young, old] = [19, 20].map((age) => known(1000, { age, paidKr: 8e6 }));
  expect(totals(young, old).depreciationKr.value).toBe(400_000);
  expect(totals(old).depreciationKr).toEqual({ value: 0, source: expect.stringContaining('written off') });
  expect(totals(known(1000)).depreciationKr).toEqual({
    value: 0,
    source: expect.stringContaining('No investment'),
  });
});

test('the cost curve follows the peers for as long as the release has their age', () => {
  const cell = (ageBand, krPerKw) => ({ site: 'onshore', size: '1000-1999', ageBand, krPerKw });
  const benchmarks = {
    release: { pricesOf: 2025, cells: [cell('10-14', 200), cell('15-19', 250)] },
    index: new Map([[2025, 100]]),
  };
  const curveFrom = (firstYear) =>
    costCurvePercent(
      benchmarks,
      [{ site: 'onshore', capacityKw: 1500, connectedOn: '2010-06-01' }],
      firstYear,
    );
  expect(curveFrom(2023)).toEqual([100, 100, 125, 125, 125, 125, 125]);
  expect(curveFrom(2029)).toEqual([]);
});

test('a project gets the turbines’ figures in its own units', () => {
  const figures = { productionKwh: 5e6, runningKr: 400_000, investmentKr: 2e7 };
  const { inputs, sources } = inputsFromTurbines(EXAMPLES.vikna, totals(known(2000, figures)), t);
  expect(inputs).toMatchObject({
    capacityKw: 2000,
    fullLoadHours: 2500,
    operatingCentsPerKwh: 8,
    investment: 2e7,
  });
  expect(sources.lifeYears).toBe('Still the example’s.');
});

test('the cost of energy has the example’s euros in kroner where the turbines say nothing', () => {
  const example = EXAMPLES['windguard-2022'];
  const { inputs } = inputsFromTurbines(example, totals(known(2000, { runningKr: 400_000 })), t);
  expect(inputs).toMatchObject({ firstFixedPerKw: 200, firstVariablePerMwh: 0 });
  expect(inputs.mainInvestmentPerKw / example.inputs.mainInvestmentPerKw).toBeCloseTo(7.46, 1);
});
