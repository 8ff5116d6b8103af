import { sum } from 'd3-array';
import { cashFlow, column, yearsAfter, type CashFlowYear } from '../cash-flow';
import { field, type InputsOf } from '../fields';
import { appraise, npv, solve, type Appraisal } from '../finance';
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
  repairCost: field.number({ min: 0, max: AMOUNT.max }),
  operatingCost: field.number({ min: 0, max: AMOUNT.max }),
  ...outlookFields,
  ageYears: field.optional({ min: 0, max: 100, whole: true }),
  laterRepairs: field.list({
    name: field.text(),
    year: outlookFields.firstYear,
    amount: field.number({ min: 0, max: AMOUNT.max }),
  }),
  valueNow: field.number(AMOUNT),
  residualValue: field.number(AMOUNT),
  decommissioningCost: field.number(AMOUNT),
};

type Inputs = InputsOf<typeof fields>;

/** What falls due at the start of one year. `after` is the number of years that have then been run. */
interface Repair {
  names: string[];
  after: number;
  amount: number;
}

export interface RepairResults {
  /** What stopping now brings in after tax; negative where it costs. */
  stopNow: number;
  /** The NPV against stopping now, of running for 1, 2, … years. */
  gainByYears: number[];
  /** The number of years that gains the most, or loses the least. */
  bestYears: number;
  /** Of `bestYears`, against stopping now. */
  best: Appraisal;
  rows: CashFlowYear[];
  /** Each on the cash earned until the next. */
  alone: (Repair & Appraisal & { years: number })[];
  /** Every repair and every remaining year, against stopping now. */
  together: Appraisal & { amount: number };
  /** Null where not even a free repair pays. */
  mostRepairCost: number | null;
  /** The first year's spot price. Null where no price within the field's limits is enough. */
  breakEvenCentsPerKwh: number | null;
  /** The best gain in each. */
  scenarios: Scenario<number>[];
  chanceOfLoss: number;
  /** Of the repairs that fall after the last year. */
  leftOutYears: number[];
}

function repairsOf(inputs: Inputs): Repair[] {
  const { repairCost, laterRepairs, firstYear } = inputs;
  const all = [{ name: '', year: firstYear, amount: repairCost }, ...withinLife(inputs, laterRepairs)];
  return [...new Set(all.map(({ year }) => year))]
    .sort((a, b) => a - b)
    .map((year) => {
      const due = all.filter((repair) => repair.year === year);
      return {
        names: due.map(({ name }) => name).filter(Boolean),
        after: year - firstYear,
        amount: sum(due, ({ amount }) => amount),
      };
    });
}

/** Gives the cash flow of the years after `from` up to `until`, with the repairs that fall due in them. */
function operation(
  inputs: Inputs,
  factors = AS_EXPECTED,
): (from: number, until: number, endValue: number) => CashFlowYear[] {
  const [revenue, cost] = [revenues(inputs, factors), costs(inputs, inputs.operatingCost * factors.cost)];
  const repairs = repairsOf(inputs);
  const depreciation = { decliningRate: inputs.depreciationPercent / 100 };
  return (from, until, endValue) =>
    cashFlow({
      revenue: revenue.slice(from, until),
      operatingCost: cost.slice(from, until),
      investments: repairs
        .filter(({ after }) => after >= from && after < until)
        .map(({ after, amount }) => ({ year: after - from, amount, depreciation })),
      endValue,
      taxRate: inputs.taxPercent / 100,
    });
}

function endValueAfter(inputs: Inputs, years: number): number {
  const inflation = (1 + inputs.inflationPercent / 100) ** (years - 1);
  return inputs.residualValue - inputs.decommissioningCost * inflation;
}

function stopNowOf({ valueNow, decommissioningCost, taxPercent }: Inputs): number {
  return (valueNow - decommissioningCost) * (1 - taxPercent / 100);
}

/** Running on gives up what stopping now would bring in, or puts off what it would cost. */
function againstStopping(inputs: Inputs, rows: CashFlowYear[]): number[] {
  return rows.map(({ year, afterTax }) => afterTax - (year === 0 ? stopNowOf(inputs) : 0));
}

function gainByYearsOf(inputs: Inputs, factors?: Factors): number[] {
  const run = operation(inputs, factors);
  return Array.from({ length: inputs.remainingYears }, (_, index) => {
    const rows = run(0, index + 1, endValueAfter(inputs, index + 1));
    return npv(inputs.discountPercent / 100, againstStopping(inputs, rows));
  });
}

function bestGain(inputs: Inputs, factors?: Factors): number {
  return Math.max(...gainByYearsOf(inputs, factors));
}

/** Each stopping year's gain falls in a straight line with the cost, so two points give its zero. */
function mostRepairCostOf(inputs: Inputs): number | null {
  const free = gainByYearsOf({ ...inputs, repairCost: 0 });
  const dearest = gainByYearsOf({ ...inputs, repairCost: AMOUNT.max });
  const most = Math.max(...free.map((gain, index) => (AMOUNT.max * gain) / (gain - dearest[index]!)));
  return most >= 0 ? most : null;
}

/** What one more unit of revenue in each year adds to the gain. */
function weightsOf({ remainingYears, taxPercent, discountPercent }: Inputs): number[] {
  return Array.from(
    { length: remainingYears },
    (_, index) => (1 - taxPercent / 100) / (1 + discountPercent / 100) ** (index + 1),
  );
}

/** Only the revenue moves with the price, so the search needs no new cash flows. */
function breakEvenPrice(inputs: Inputs): number | null {
  const weights = weightsOf(inputs);
  const withoutRevenue = gainByYearsOf(inputs, { ...AS_EXPECTED, production: 0 });
  const gainAt = (spotCentsPerKwh: number): number => {
    let earned = 0;
    const revenue = revenues({ ...inputs, spotCentsPerKwh, spotByYearPerMwh: [] }, AS_EXPECTED);
    return Math.max(
      ...withoutRevenue.map((gain, index) => gain + (earned += weights[index]! * revenue[index]!)),
    );
  };
  return gainAt(0) >= 0 ? 0 : solve(gainAt, 0, 1000);
}

function calculate(inputs: Inputs): RepairResults {
  const { remainingYears, operatingCost } = inputs;
  const rate = inputs.discountPercent / 100;
  const [run, repairs, gainByYears] = [operation(inputs), repairsOf(inputs), gainByYearsOf(inputs)];
  const stoppingAfter = (years: number): CashFlowYear[] => run(0, years, endValueAfter(inputs, years));
  const bestYears = gainByYears.indexOf(Math.max(...gainByYears)) + 1;
  const rows = stoppingAfter(bestYears);
  const best = appraise(rate, againstStopping(inputs, rows));

  return {
    stopNow: stopNowOf(inputs),
    gainByYears,
    bestYears,
    best,
    rows,
    alone: repairs.map((repair, index) => {
      const until = repairs[index + 1]?.after ?? remainingYears;
      const flows = column(run(repair.after, until, 0), 'afterTax');
      return { ...repair, years: until - repair.after, ...appraise(rate, flows) };
    }),
    together: {
      amount: sum(repairs, ({ amount }) => amount),
      ...appraise(rate, againstStopping(inputs, stoppingAfter(remainingYears))),
    },
    mostRepairCost: mostRepairCostOf(inputs),
    breakEvenCentsPerKwh: breakEvenPrice(inputs),
    scenarios: scenarios(inputs, (factors) => bestGain(inputs, factors)),
    chanceOfLoss: chanceOfLoss(inputs, {
      expected: best.npv,
      weights: weightsOf(inputs).slice(0, bestYears),
      firstCost: operatingCost,
    }),
    leftOutYears: yearsAfter(lastYearOf(inputs), inputs.laterRepairs),
  };
}

/** Whether one turbine is worth repairing, and for how long it is then worth running. */
export const repair: Model<typeof fields, RepairResults> = {
  fields,
  check: (inputs) => yearProblems(inputs, 'laterRepairs', inputs.laterRepairs),
  calculate,
};
