import { sum } from 'd3-array';
import type { Investment, Plan } from '../../cash-flow';
import { growing } from '../../finance';
import { rotorCurve, tabulatedCurve, yearlyMwh } from '../../wind-production';
import type { ProjectInputs } from './inputs';

/** Factors on the assumptions, for the spider chart and the simulation. */
export const AS_PLANNED = { production: 1, price: 1, investment: 1, operating: 1, discount: 1 };
export type Factors = typeof AS_PLANNED;

export interface ProjectPlan extends Plan {
  /** The part of each year's revenue that is owed to the premium or the fixed price. */
  support: number[];
  afterTaxRate: number;
}

function grossMwh(inputs: ProjectInputs): number {
  const { capacityKw, turbines, meanWindMs, powerCurveKw } = inputs;
  if (meanWindMs === null) return (capacityKw * inputs.fullLoadHours!) / 1000;
  const curve =
    powerCurveKw.length > 0
      ? tabulatedCurve(powerCurveKw)
      : rotorCurve(capacityKw / turbines, inputs.rotorM!, inputs.powerCoefficient);
  return turbines * yearlyMwh({ meanMs: meanWindMs, shape: inputs.weibullShape }, curve);
}

/** Each loss takes its share of what the others leave. */
export function netMwh(inputs: ProjectInputs): number {
  return inputs.losses.reduce((mwh, { percent }) => mwh * (1 - percent / 100), grossMwh(inputs));
}

export function itemisedInvestment({ investmentItems }: ProjectInputs): number {
  return sum(investmentItems, ({ amount }) => amount);
}

function investmentsOf(inputs: ProjectInputs, factor: number): Investment[] {
  const paid = (year: number, amount: number, depreciationPercent: number): Investment => ({
    year,
    amount,
    depreciation: { decliningRate: depreciationPercent / 100 },
  });
  const itemised = itemisedInvestment(inputs);
  // The total rules, so that it can be tried lower without retyping the items.
  const fit = itemised > inputs.investment ? inputs.investment / itemised : 1;
  return [
    ...inputs.investmentItems.map((item) => paid(0, factor * fit * item.amount, item.depreciationPercent)),
    paid(0, factor * Math.max(0, inputs.investment - itemised), inputs.restDepreciationPercent),
    ...inputs.reinvestments.map((later) => paid(later.year, later.amount, later.depreciationPercent)),
  ];
}

/** Until the first limit is reached, which may be within a year. */
function supportedYears(inputs: ProjectInputs, mwh: number): number {
  const { supportCentsPerKwh, supportYears, supportFullLoadHours, capacityKw, lifeYears } = inputs;
  if (supportCentsPerKwh === null || mwh === 0) return 0;
  const byHours =
    supportFullLoadHours === null ? lifeYears : (supportFullLoadHours * capacityKw) / 1000 / mwh;
  return Math.min(supportYears ?? lifeYears, byHours);
}

export function planOf(inputs: ProjectInputs, plannedMwh: number, factors: Factors): ProjectPlan {
  const mwh = plannedMwh * factors.production;
  // What one cent per kWh comes to in a year.
  const centsPerKwh = mwh * 10;
  const units = { perYear: 1, perKw: inputs.capacityKw, centsPerKwh };
  const priceLevels = growing(1, inputs.inflationPercent / 100, inputs.lifeYears);

  const sales = priceLevels.map((level) => level * factors.price * inputs.priceCentsPerKwh * centsPerKwh);
  const years = supportedYears(inputs, mwh);
  const support = priceLevels.map((level, past) => {
    const paid = (inputs.supportInflates ? level : 1) * (inputs.supportCentsPerKwh ?? 0) * centsPerKwh;
    const forgone = inputs.supportKind === 'fixedPrice' ? sales[past]! : 0;
    return Math.max(0, Math.min(1, years - past)) * (paid - forgone);
  });

  const levies =
    inputs.gridTariffCentsPerKwh * centsPerKwh +
    (factors.investment * inputs.investment * inputs.propertyTaxPercent) / 100;
  const upkeepIn = (year: number): number =>
    inputs.operatingItems.reduce(
      (cost, { amount, unit, fromYear }) => (year < fromYear ? cost : cost + amount * units[unit]),
      inputs.operatingCentsPerKwh * centsPerKwh,
    );

  const taxRate = inputs.taxPercent / 100;
  const afterTaxPercent = inputs.afterTaxDiscountPercent ?? inputs.discountPercent * (1 - taxRate);
  const afterTaxRate = (factors.discount * afterTaxPercent) / 100;
  return {
    revenue: sales.map((sold, past) => sold + support[past]!),
    support,
    operatingCost: priceLevels.map(
      (level, past) => level * (factors.operating * upkeepIn(past + 1) + levies),
    ),
    investments: investmentsOf(inputs, factors.investment),
    endValue: inputs.endValue,
    taxRate,
    afterTaxRate,
    leftoverDiscountRate: afterTaxRate,
    loans: inputs.loans.map(({ amount, interestPercent, years, repayment }) => ({
      amount,
      rate: interestPercent / 100,
      years,
      kind: repayment,
    })),
  };
}
