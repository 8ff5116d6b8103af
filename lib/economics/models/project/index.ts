import { sum } from 'd3-array';
import { cashFlow, column, yearsAfter, type CashFlowYear } from '../../cash-flow';
import { annuity, appraise, npv, type Appraisal } from '../../finance';
import type { Model } from '../../model';
import { check, fields, type ProjectInputs } from './inputs';
import { AS_PLANNED, netMwh, planOf } from './plan';
import { riskOf, spiderOf, type NpvWith, type Risk, type SpiderLeg } from './sensitivity';

const PROFILE_STEPS = 20;
const PROFILE_STEPS_PERCENT = [1, 2, 5];

export interface Valuation extends Appraisal {
  discountPercent: number;
  /** The NPV as an equal amount for each year of the life. */
  annuity: number;
}

export interface ProjectResults {
  beforeTax: Valuation;
  afterTax: Valuation;
  /** The owners' own money, after tax and loans. Null without a loan. */
  equity: Omit<Appraisal, 'npv'> | null;
  /** The IRR before tax less the risk-free rate, in percentage points. */
  riskPremiumPercent: number | null;
  production: { mwh: number; fullLoadHours: number };
  firstYearOperating: { perKw: number; centsPerKwh: number | null };
  /** Over the whole life, undiscounted. */
  revenue: { market: number; support: number; timesInvestment: number | null };
  profile: { discountPercent: number; beforeTax: number; afterTax: number }[];
  spider: SpiderLeg[];
  risk: Risk | null;
  years: CashFlowYear[];
  /** Of the later investments that fall after the last year. */
  leftOutYears: number[];
}

function ratio(amount: number, base: number): number | null {
  return Number.isFinite(amount / base) ? amount / base : null;
}

function valuationOf(rate: number, flows: number[]): Valuation {
  const appraisal = appraise(rate, flows);
  return {
    ...appraisal,
    discountPercent: 100 * rate,
    annuity: annuity(appraisal.npv, rate, flows.length - 1),
  };
}

/** Reaches past the required return and the IRR, where it can. */
function profileOf(
  years: CashFlowYear[],
  { discountPercent, irrsPercent }: Valuation,
): ProjectResults['profile'] {
  const highest = Math.max(discountPercent, ...irrsPercent);
  const step =
    PROFILE_STEPS_PERCENT.find((each) => each * PROFILE_STEPS > highest) ?? PROFILE_STEPS_PERCENT.at(-1)!;
  return Array.from({ length: PROFILE_STEPS + 1 }, (_, index) => ({
    discountPercent: index * step,
    beforeTax: npv((index * step) / 100, column(years, 'beforeTax')),
    afterTax: npv((index * step) / 100, column(years, 'afterTax')),
  }));
}

export function npvFunction(inputs: ProjectInputs): NpvWith {
  const mwh = netMwh(inputs);
  return (factors) => {
    const plan = planOf(inputs, mwh, { ...AS_PLANNED, ...factors });
    return npv(plan.afterTaxRate, column(cashFlow(plan), 'afterTax'));
  };
}

function calculate(inputs: ProjectInputs): ProjectResults {
  const { capacityKw, riskFreePercent } = inputs;
  const mwh = netMwh(inputs);
  const plan = planOf(inputs, mwh, AS_PLANNED);
  const years = cashFlow(plan);
  const beforeTax = valuationOf(inputs.discountPercent / 100, column(years, 'beforeTax'));
  const equity = inputs.loans.length > 0 ? appraise(plan.afterTaxRate, column(years, 'toEquity')) : null;
  const [revenue, support] = [sum(plan.revenue), sum(plan.support)];
  const { operatingCost } = years[1]!;
  const npvWith = npvFunction(inputs);
  return {
    beforeTax,
    afterTax: valuationOf(plan.afterTaxRate, column(years, 'afterTax')),
    equity: equity && {
      irrsPercent: equity.irrsPercent,
      borrowingRatePercent: equity.borrowingRatePercent,
      paybackYears: equity.paybackYears,
    },
    riskPremiumPercent:
      riskFreePercent !== null && beforeTax.irrsPercent.length === 1
        ? beforeTax.irrsPercent[0]! - riskFreePercent
        : null,
    production: { mwh, fullLoadHours: (1000 * mwh) / capacityKw },
    firstYearOperating: { perKw: operatingCost / capacityKw, centsPerKwh: ratio(operatingCost, 10 * mwh) },
    revenue: { market: revenue - support, support, timesInvestment: ratio(revenue, inputs.investment) },
    profile: profileOf(years, beforeTax),
    spider: spiderOf(npvWith),
    risk: riskOf(inputs, npvWith),
    years,
    leftOutYears: yearsAfter(inputs.lifeYears, inputs.reinvestments),
  };
}

/** What a new project is worth, before and after tax. */
export const project: Model<typeof fields, ProjectResults> = { fields, check, calculate };
