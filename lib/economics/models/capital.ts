import { sum } from 'd3-array';
import { error, type Problem } from '@/lib/i18n/problem';
import { riskAdjustedBudget, weightedBudget } from '../budgets';
import { field, type InputsOf } from '../fields';
import type { Model } from '../model';

const MONEY = { min: 0, max: 1e12 };
const SHARE = { min: 0, max: 100 };
/** Lets three thirds be typed as 33.3 each. */
const ROUNDING_PERCENT = 0.15;

const outcomes = field.list({
  changePercent: field.number({ min: -100, max: 1000 }),
  chancePercent: field.number(SHARE),
});

const fields = {
  equity: field.number(MONEY),
  debt: field.number(MONEY),
  debtInterestPercent: field.number({ min: -5, max: 50 }),
  riskFreePercent: field.number({ min: -5, max: 50 }),
  marketPremiumPercent: field.number({ min: 0, max: 50 }),
  beta: field.number({ min: 0, max: 10 }),
  taxPercent: field.number({ min: 0, max: 90, fallback: 0 }),
  projectReturnPercent: field.optional({ min: -99, max: 1000 }),

  spendingByYearPercent: field.series(SHARE),
  /** The debt's interest when left out. */
  constructionInterestPercent: field.optional({ min: 0, max: 50 }),
  investmentOutcomes: outcomes,

  fullLoadHours: field.optional({ min: 1, max: 8760 }),
  windOutcomes: outcomes,

  operatingPerMw: field.optional({ min: 0, max: 1e9 }),
  dearByYearPercent: field.series(SHARE),
  firstYear: field.number({ min: 1, max: 50, whole: true, fallback: 1 }),
};

export type CapitalInputs = InputsOf<typeof fields>;

/** What was not asked for is null, or an empty list. */
export interface CapitalResults {
  equityCostPercent: number;
  /** After tax. */
  debtCostPercent: number;
  equityShare: number;
  waccPercent: number;
  riskPremiumPercent: number | null;
  construction: { interestPercent: number; interest: number } | null;
  weightedInvestment: number | null;
  weightedFullLoadHours: number | null;
  operatingBudgets: { year: number; dearPercent: number; perMw: number }[];
}

function check(inputs: CapitalInputs): Problem[] {
  const { equity, debt, spendingByYearPercent, windOutcomes, dearByYearPercent } = inputs;
  const problems: Problem[] = [];
  if (equity + debt === 0) problems.push(error('capitalMissing', { field: 'equity' }));

  const spent = sum(spendingByYearPercent);
  if (spendingByYearPercent.length > 0 && Math.abs(spent - 100) > ROUNDING_PERCENT)
    problems.push(error('sharesNotWhole', { field: 'spendingByYearPercent', values: { sum: spent } }));
  for (const name of ['investmentOutcomes', 'windOutcomes'] as const) {
    const chances = sum(inputs[name], ({ chancePercent }) => chancePercent);
    if (chances > 100 + ROUNDING_PERCENT)
      problems.push(
        error('chancesTooMany', {
          field: `${name}.${inputs[name].length - 1}.chancePercent`,
          values: { sum: chances },
        }),
      );
  }

  if (windOutcomes.length > 0 && inputs.fullLoadHours === null)
    problems.push(error('inputMissing', { field: 'fullLoadHours' }));
  if (dearByYearPercent.length > 0 && inputs.operatingPerMw === null)
    problems.push(error('inputMissing', { field: 'operatingPerMw' }));
  return problems;
}

function weighted(base: number | null, given: CapitalInputs['windOutcomes']): number | null {
  if (base === null || given.length === 0) return null;
  return weightedBudget(
    base,
    given.map(({ changePercent, chancePercent }) => ({
      change: changePercent / 100,
      chance: chancePercent / 100,
    })),
  );
}

/** Simple interest on each year's spending, from the start of that year until the turbines run. */
function constructionOf(inputs: CapitalInputs): CapitalResults['construction'] {
  const shares = inputs.spendingByYearPercent;
  if (shares.length === 0) return null;
  const meanYears = sum(shares, (share, past) => share * (shares.length - past)) / sum(shares);
  const interestPercent = meanYears * (inputs.constructionInterestPercent ?? inputs.debtInterestPercent);
  return { interestPercent, interest: ((inputs.equity + inputs.debt) * interestPercent) / 100 };
}

function calculate(inputs: CapitalInputs): CapitalResults {
  const { equity, debt, riskFreePercent, projectReturnPercent } = inputs;
  const equityCostPercent = riskFreePercent + inputs.beta * inputs.marketPremiumPercent;
  const debtCostPercent = inputs.debtInterestPercent * (1 - inputs.taxPercent / 100);
  const equityShare = equity / (equity + debt);
  return {
    equityCostPercent,
    debtCostPercent,
    equityShare,
    waccPercent: equityShare * equityCostPercent + (1 - equityShare) * debtCostPercent,
    riskPremiumPercent: projectReturnPercent === null ? null : projectReturnPercent - riskFreePercent,
    construction: constructionOf(inputs),
    weightedInvestment: weighted(equity + debt, inputs.investmentOutcomes),
    weightedFullLoadHours: weighted(inputs.fullLoadHours, inputs.windOutcomes),
    operatingBudgets: inputs.dearByYearPercent.map((dearPercent, index) => ({
      year: inputs.firstYear + index,
      dearPercent,
      perMw: riskAdjustedBudget(inputs.operatingPerMw!, dearPercent / 100),
    })),
  };
}

/** The 2010 study's account of risk: the market's goes into the required return, and the project's own into its budget. */
export const capital: Model<typeof fields, CapitalResults> = { fields, check, calculate };
