import { sum } from 'd3-array';
import { cashFlow } from '../cash-flow';
import { field, type InputsOf } from '../fields';
import type { Model } from '../model';

const TERMS_YEARS = [10, 15, 20];

const fields = {
  investment: field.number({ min: 0, max: 1e12 }),
  productionMwh: field.number({ min: 0.1, max: 1e8 }),
  operatingCentsPerKwh: field.number({ min: 0, max: 1000 }),
  interestPercent: field.number({ min: 0, max: 50 }),
};

export interface Term {
  years: number;
  /** The average over the term. */
  centsPerKwh: number;
  repaymentCentsPerKwh: number;
  interestCentsPerKwh: number;
  byYearCentsPerKwh: number[];
}

function termOf(inputs: InputsOf<typeof fields>, years: number): Term {
  const { investment, productionMwh, operatingCentsPerKwh, interestPercent } = inputs;
  const perKwh = (amount: number): number => amount / productionMwh / 10;
  const rows = cashFlow({
    revenue: Array(years).fill(0),
    operatingCost: Array(years).fill(operatingCentsPerKwh * productionMwh * 10),
    loans: [{ amount: investment, rate: interestPercent / 100, years, kind: 'serial' }],
  }).slice(1);
  const average = (name: 'toEquity' | 'repayment' | 'interest'): number =>
    perKwh(sum(rows, (row) => row[name]) / years);
  return {
    years,
    centsPerKwh: -average('toEquity'),
    repaymentCentsPerKwh: average('repayment'),
    interestCentsPerKwh: average('interest'),
    byYearCentsPerKwh: rows.map(({ toEquity }) => -perKwh(toEquity)),
  };
}

/** The 2010 study's cost per kWh: running costs, equal repayments and interest on the opening balance, undiscounted. */
export const simpleCost: Model<typeof fields, { terms: Term[] }> = {
  fields,
  calculate: (inputs) => ({ terms: TERMS_YEARS.map((years) => termOf(inputs, years)) }),
};
