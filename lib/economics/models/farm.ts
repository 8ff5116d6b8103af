import { cashFlow, column, yearsAfter, type CashFlowYear } from '../cash-flow';
import { field, type InputsOf } from '../fields';
import { npv } from '../finance';
import type { Model } from '../model';
import {
  AMOUNT,
  AS_EXPECTED,
  chanceOfLoss,
  costs,
  lastYearOf,
  outlookFields,
  revenues,
  scenarios,
  withinLife,
  yearProblems,
  type Factors,
  type Scenario,
} from '../outlook';

const fields = {
  turbines: field.number({ min: 1, max: 1000, whole: true }),
  costPerTurbine: field.number({ min: 0, max: AMOUNT.max }),
  fixedCost: field.number(AMOUNT),
  yearlyDepreciation: field.number(AMOUNT),
  ...outlookFields,
  requiredMarginPercent: field.number({ min: 0, max: 100, fallback: 0 }),
  plan: field.list({
    component: field.text(),
    year: outlookFields.firstYear,
    count: field.number({ min: 0, max: 10_000, whole: true }),
    unitCost: field.number({ min: 0, max: AMOUNT.max }),
  }),
};

type Inputs = InputsOf<typeof fields>;

/** Whole turbines, and what they produce. Null where a turbine does not cover its own costs. */
type BreakEven = { turbines: number; mwh: number } | null;

export interface FarmOutcome {
  breakEven: BreakEven;
  breakEvenWithoutDepreciation: BreakEven;
  /** Of the remaining years, after tax and the investment plan. */
  npv: number;
}

interface FarmYear extends Pick<CashFlowYear, 'year' | 'revenue' | 'operatingCost' | 'ebitda'> {
  /** After the farm's own depreciation, and before the plan. */
  ebit: number;
  required: number;
  planned: number;
  room: number;
}

export interface FarmResults extends FarmOutcome {
  firstYear: FirstYear;
  years: FarmYear[];
  scenarios: Scenario<FarmOutcome>[];
  /** That the first year's EBIT is negative. */
  chanceOfLoss: number;
  /** Of the plan's lines that fall after the last year. */
  leftOutYears: number[];
}

interface FirstYear {
  revenuePerTurbine: number;
  costPerTurbine: number;
  fixedCost: number;
}

function rowsOf(inputs: Inputs, factors: Factors): CashFlowYear[] {
  const { turbines, costPerTurbine, fixedCost } = inputs;
  return cashFlow({
    revenue: revenues(inputs, factors).map((revenue) => revenue * turbines),
    operatingCost: costs(inputs, (fixedCost + turbines * costPerTurbine) * factors.cost),
    investments: withinLife(inputs, inputs.plan).map(({ year, count, unitCost }) => ({
      year: year - inputs.firstYear,
      amount: count * unitCost,
      depreciation: { decliningRate: inputs.depreciationPercent / 100 },
    })),
    taxRate: inputs.taxPercent / 100,
  });
}

function firstYearOf(inputs: Inputs, factors: Factors): FirstYear {
  return {
    revenuePerTurbine: revenues(inputs, factors)[0]!,
    costPerTurbine: costs(inputs, inputs.costPerTurbine * factors.cost)[0]!,
    fixedCost: costs(inputs, inputs.fixedCost * factors.cost)[0]!,
  };
}

function outcomeOf(inputs: Inputs, factors: Factors): FarmOutcome {
  const { revenuePerTurbine, costPerTurbine, fixedCost } = firstYearOf(inputs, factors);
  const contribution = revenuePerTurbine - costPerTurbine;
  const toCover = (amount: number): BreakEven => {
    if (contribution <= 0) return null;
    // A rounding error must not ask for one more turbine at an exact balance.
    const turbines = Math.max(1, Math.ceil((amount / contribution) * (1 - 1e-12)));
    return { turbines, mwh: turbines * inputs.productionMwh * factors.production };
  };
  return {
    breakEven: toCover(fixedCost + inputs.yearlyDepreciation),
    breakEvenWithoutDepreciation: toCover(fixedCost),
    npv: npv(inputs.discountPercent / 100, column(rowsOf(inputs, factors), 'afterTax')),
  };
}

function calculate(inputs: Inputs): FarmResults {
  const { turbines, costPerTurbine, fixedCost } = inputs;
  const rows = rowsOf(inputs, AS_EXPECTED);
  const years = rows.slice(1).map(({ year, revenue, operatingCost, ebitda }): FarmYear => {
    const ebit = ebitda - inputs.yearlyDepreciation;
    const required = (revenue * inputs.requiredMarginPercent) / 100;
    // Paid at the start of the year, which is the end of the one before.
    const planned = rows[year - 1]!.investment;
    const room = ebit - required - planned;
    return { year, revenue, operatingCost, ebitda, ebit, required, planned, room };
  });
  return {
    ...outcomeOf(inputs, AS_EXPECTED),
    firstYear: firstYearOf(inputs, AS_EXPECTED),
    years,
    scenarios: scenarios(inputs, (factors) => outcomeOf(inputs, factors)),
    chanceOfLoss: chanceOfLoss(inputs, {
      expected: years[0]!.ebit / turbines,
      weights: [1],
      firstCost: costPerTurbine + fixedCost / turbines,
    }),
    leftOutYears: yearsAfter(lastYearOf(inputs), inputs.plan),
  };
}

/** How many turbines a farm needs to pay its way, and what it can afford to put into them. */
export const farm: Model<typeof fields, FarmResults> = {
  fields,
  check: (inputs) => yearProblems(inputs, 'plan', inputs.plan),
  calculate,
};
