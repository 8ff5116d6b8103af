import { error, type Problem } from '@/lib/i18n/problem';
import { field, type InputsOf } from '../../fields';

const MONEY = { min: 0, max: 1e12 };
const CENTS = { min: 0, max: 1000 };
const PERCENT = { min: 0, max: 100, fallback: 0 };
const SPREAD = { min: 0, max: 50, fallback: 0 };
const YEARS = { min: 1, max: 50, whole: true };

/** A power curve that peaks further than this from the rating is another turbine's, or in another unit. */
const CURVE_TOLERANCE = 0.2;

export const fields = {
  capacityKw: field.number({ min: 1, max: 1e7 }),
  fullLoadHours: field.optional({ min: 1, max: 8760 }),
  priceCentsPerKwh: field.number(CENTS),
  investment: field.number(MONEY),
  operatingCentsPerKwh: field.number({ ...CENTS, fallback: 0 }),
  lifeYears: field.number(YEARS),
  discountPercent: field.number({ min: 0, max: 50 }),

  /** Once given, the production comes from the wind and not from `fullLoadHours`. */
  meanWindMs: field.optional({ min: 1, max: 20 }),
  weibullShape: field.number({ min: 1, max: 5, fallback: 2 }),
  turbines: field.number({ min: 1, max: 1000, whole: true, fallback: 1 }),
  rotorM: field.optional({ min: 1, max: 400 }),
  /** Betz's limit is 16/27. */
  powerCoefficient: field.number({ min: 0.05, max: 0.593, fallback: 0.44 }),
  powerCurveKw: field.series({ min: 0, max: 1e5 }),
  losses: field.list({ name: field.text(), percent: field.number({ min: 0, max: 99 }) }),

  supportCentsPerKwh: field.optional(CENTS),
  supportKind: field.choice('premium', 'fixedPrice'),
  supportYears: field.optional({ min: 0, max: 50 }),
  supportFullLoadHours: field.optional({ min: 0, max: 500_000 }),
  supportInflates: field.flag(),

  operatingItems: field.list({
    name: field.text(),
    amount: field.number(MONEY),
    unit: field.choice('perYear', 'perKw', 'centsPerKwh'),
    fromYear: field.number({ ...YEARS, fallback: 1 }),
  }),
  gridTariffCentsPerKwh: field.number({ min: -100, max: 100, fallback: 0 }),
  propertyTaxPercent: field.number({ min: 0, max: 10, fallback: 0 }),
  inflationPercent: field.number({ min: -10, max: 30, fallback: 0 }),

  taxPercent: field.number({ min: 0, max: 90, fallback: 0 }),
  afterTaxDiscountPercent: field.optional({ min: 0, max: 50 }),
  /** Parts of `investment`, not additions to it. */
  investmentItems: field.list({
    name: field.text(),
    amount: field.number(MONEY),
    depreciationPercent: field.number(PERCENT),
  }),
  restDepreciationPercent: field.number(PERCENT),

  reinvestments: field.list({
    name: field.text(),
    year: field.number(YEARS),
    amount: field.number(MONEY),
    depreciationPercent: field.number(PERCENT),
  }),
  endValue: field.number({ min: -1e12, max: 1e12, fallback: 0 }),

  loans: field.list({
    amount: field.number(MONEY),
    interestPercent: field.number({ min: 0, max: 50 }),
    years: field.number(YEARS),
    repayment: field.choice('annuity', 'serial'),
  }),

  riskFreePercent: field.optional({ min: -5, max: 50 }),
  productionSpreadPercent: field.number(SPREAD),
  priceSpreadPercent: field.number(SPREAD),
  investmentSpreadPercent: field.number(SPREAD),
  operatingSpreadPercent: field.number(SPREAD),
};

export type ProjectInputs = InputsOf<typeof fields>;

export function check(inputs: ProjectInputs): Problem[] {
  const { meanWindMs, fullLoadHours, powerCurveKw, rotorM } = inputs;
  if (meanWindMs === null)
    return fullLoadHours === null ? [error('productionMissing', { field: 'fullLoadHours' })] : [];
  if (powerCurveKw.length === 0)
    return rotorM === null ? [error('powerCurveMissing', { field: 'rotorM' })] : [];

  const values = { peakKw: Math.max(...powerCurveKw), ratedKw: inputs.capacityKw / inputs.turbines };
  return Math.abs(values.peakKw / values.ratedKw - 1) > CURVE_TOLERANCE
    ? [error('powerCurveOffRating', { field: 'powerCurveKw', values })]
    : [];
}
