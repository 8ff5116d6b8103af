import { sum } from 'd3-array';
import { error, type Problem } from '@/lib/i18n/problem';
import { field, type InputsOf } from './fields';
import { growing } from './finance';
import { DRAWS, shareBelow, simulate } from './simulation';

const MOST_YEARS = 40;
const SEED = 2015;

export const AMOUNT = { min: 0, max: 1e12, fallback: 0 };
const GROWTH = { min: -20, max: 20, fallback: 0 };
const PERCENT = { min: 0, max: 100, fallback: 0 };

/** What one turbine and a farm have in common: the years left, and how prices and costs move in them. */
export const outlookFields = {
  productionMwh: field.number({ min: 0.1, max: 1e6 }),
  spotCentsPerKwh: field.number({ min: 0, max: 1000 }),
  remainingYears: field.number({ min: 1, max: MOST_YEARS, whole: true }),
  firstYear: field.number({ min: 1977, max: 2100, whole: 'year' }),
  spotGrowthPercent: field.number(GROWTH),
  spotByYearPerMwh: field.series({ min: 0, max: 10_000 }),
  exchangeRate: field.number({ min: 0.001, max: 1000, fallback: 1 }),
  valueFactorPercent: field.number({ min: 1, max: 200, fallback: 100 }),
  premiumCentsPerKwh: field.number({ min: 0, max: 1000, fallback: 0 }),
  capCentsPerKwh: field.optional({ min: 0, max: 1000 }),
  inflationPercent: field.number(GROWTH),
  ageingPercent: field.number(GROWTH),
  costCurvePercent: field.series({ min: 0, max: 10_000 }),
  discountPercent: field.number({ min: 0, max: 50 }),
  taxPercent: field.number({ min: 0, max: 90, fallback: 0 }),
  depreciationPercent: field.number({ ...PERCENT, fallback: 100 }),
  productionSwingPercent: field.number({ ...PERCENT, fallback: 10 }),
  priceSwingPercent: field.number({ ...PERCENT, fallback: 30 }),
  costRisePercent: field.number({ ...PERCENT, fallback: 10 }),
  costFallPercent: field.number({ ...PERCENT, fallback: 30 }),
};

export type Outlook = InputsOf<typeof outlookFields>;

/** What the production, the spot price and the running costs are multiplied by. */
export interface Factors {
  production: number;
  price: number;
  cost: number;
}

export const AS_EXPECTED: Factors = { production: 1, price: 1, cost: 1 };

export interface Scenario<Outcome> {
  name: keyof Factors;
  worse: { changePercent: number; outcome: Outcome };
  better: { changePercent: number; outcome: Outcome };
}

/** The premium is cut so that the sum stays within the cap. The market price itself is never cut. */
function centsReceived(outlook: Outlook, spotCents: number): number {
  const market = (spotCents * outlook.valueFactorPercent) / 100;
  const room = Math.max(0, (outlook.capCentsPerKwh ?? Infinity) - market);
  return market + Math.min(outlook.premiumCentsPerKwh, room);
}

/** The listed values, and after them the last one growing. */
function continued(listed: number[], growthPercent: number, years: number): number[] {
  return [...listed.slice(0, -1), ...growing(listed.at(-1)!, growthPercent / 100, years)].slice(0, years);
}

function spotCents(outlook: Outlook): number[] {
  const listed = outlook.spotByYearPerMwh.map((perMwh) => (perMwh * outlook.exchangeRate) / 10);
  const known = listed.length > 0 ? listed : [outlook.spotCentsPerKwh];
  return continued(known, outlook.spotGrowthPercent, outlook.remainingYears);
}

function revenueAt(outlook: Outlook, spot: number, { production, price }: Factors): number {
  return 10 * outlook.productionMwh * production * centsReceived(outlook, spot * price);
}

/** Of one turbine, for year 1 and on. */
export function revenues(outlook: Outlook, factors: Factors): number[] {
  return spotCents(outlook).map((spot) => revenueAt(outlook, spot, factors));
}

/** A running cost in the first year's prices, for year 1 and on. */
export function costs(outlook: Outlook, firstCost: number): number[] {
  const { costCurvePercent, ageingPercent, inflationPercent, remainingYears } = outlook;
  const curve = continued(costCurvePercent.length ? costCurvePercent : [100], ageingPercent, remainingYears);
  return growing(firstCost, inflationPercent / 100, remainingYears).map(
    (cost, index) => (cost * curve[index]!) / 100,
  );
}

export function lastYearOf({ firstYear, remainingYears }: Outlook): number {
  return firstYear + remainingYears - 1;
}

/** Later rows are left out and not refused, so that fewer years can be tried without retyping the list. */
export function withinLife<Row extends { year: number }>(outlook: Outlook, rows: Row[]): Row[] {
  return rows.filter(({ year }) => year <= lastYearOf(outlook));
}

/** No row of a list may fall before the first year. */
export function yearProblems(outlook: Outlook, list: string, rows: { year: number }[]): Problem[] {
  const values = { first: String(outlook.firstYear), last: String(lastYearOf(outlook)) };
  return rows.flatMap(({ year }, index) =>
    year < outlook.firstYear ? error('yearOutsideLife', { field: `${list}.${index}.year`, values }) : [],
  );
}

/** One factor at a time, at its worst and at its best. */
export function scenarios<Outcome>(
  outlook: Outlook,
  outcomeOf: (factors: Factors) => Outcome,
): Scenario<Outcome>[] {
  const scenario = (name: keyof Factors, worse: number, better: number): Scenario<Outcome> => {
    const at = (changePercent: number): Scenario<Outcome>['worse'] => ({
      changePercent,
      outcome: outcomeOf({ ...AS_EXPECTED, [name]: 1 + changePercent / 100 }),
    });
    return { name, worse: at(worse), better: at(better) };
  };
  return [
    scenario('production', -outlook.productionSwingPercent, outlook.productionSwingPercent),
    scenario('price', -outlook.priceSwingPercent, outlook.priceSwingPercent),
    scenario('cost', outlook.costRisePercent, -outlook.costFallPercent),
  ];
}

/** The scenarios are read as the 5th and the 95th percentile, which lie this many deviations out. */
const DEVIATIONS_TO_SCENARIO = 1.6449;

interface Exposure {
  /** The result when all goes as expected. */
  expected: number;
  /** What one more unit of revenue adds to the result, for each year that counts. */
  weights: number[];
  firstCost: number;
}

/** The result is linear in each year's revenue and cost, so a draw needs no cash flow of its own. */
export function chanceOfLoss(outlook: Outlook, { expected, weights, firstCost }: Exposure): number {
  const spots = spotCents(outlook);
  const weighted = (of: (index: number) => number): number =>
    sum(weights, (weight, index) => weight * of(index));
  const revenue = (factors: Factors): number =>
    weighted((index) => revenueAt(outlook, spots[index]!, factors));
  const yearlyCosts = costs(outlook, firstCost);
  const [expectedRevenue, expectedCost] = [revenue(AS_EXPECTED), weighted((index) => yearlyCosts[index]!)];

  const results = simulate(SEED, DRAWS, (random) => {
    const draw = (downPercent: number, upPercent = downPercent): number => {
      const reach = random.normal() / DEVIATIONS_TO_SCENARIO;
      return Math.max(0, 1 + (reach * (reach < 0 ? downPercent : upPercent)) / 100);
    };
    const factors = {
      production: draw(outlook.productionSwingPercent),
      price: draw(outlook.priceSwingPercent),
      cost: draw(outlook.costFallPercent, outlook.costRisePercent),
    };
    return expected + (revenue(factors) - expectedRevenue) - expectedCost * (factors.cost - 1);
  });
  return shareBelow(results, 0);
}
