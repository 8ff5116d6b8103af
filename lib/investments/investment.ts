import { sum } from 'd3-array';
import { oreProblems, textProblems } from '@/lib/costs/report-rules';
import { error, type Problem } from '@/lib/i18n/problem';
import type { Ore } from '@/lib/units/money';

/** What a turnkey price stands in for. */
export const BUILDING_FIELDS = [
  'turbineOre',
  'foundationOre',
  'monitoringOre',
  'gridConnectionOre',
  'localGridOre',
  'landOre',
  'roadOre',
  'financingOre',
  'developmentOre',
] as const;

/** What the net sum adds up, before the grant is taken off. */
export const PRICE_FIELDS = ['turnkeyOre', ...BUILDING_FIELDS, 'scrapCertificatesOre', 'otherOre'] as const;

export const PREPAID = [
  { item: 'insurance', amount: 'prepaidInsuranceOre', years: 'insuranceYears' },
  { item: 'service', amount: 'prepaidServiceOre', years: 'serviceYears' },
] as const;

/** In the order of the form and the export. */
export const INVESTMENT_FIELDS = [
  ...PRICE_FIELDS,
  'otherText',
  'grantOre',
  'prepaidInsuranceOre',
  'insuranceYears',
  'prepaidServiceOre',
  'serviceYears',
  'comment',
] as const;

export type InvestmentField = (typeof INVESTMENT_FIELDS)[number];
export type AmountField = Extract<InvestmentField, `${string}Ore`>;
type TextField = 'otherText' | 'comment';

/** What a turbine cost to build, in whole øre without VAT. The grant is positive, and is taken off. */
export type InvestmentValues = {
  [Field in InvestmentField]: (Field extends TextField ? string : number) | null;
};

export const isAmount = (field: string): field is AmountField => field.endsWith('Ore');
export const isText = (field: string): field is TextField => field === 'otherText' || field === 'comment';

export function investmentFrom(
  valueOf: (field: InvestmentField) => string | number | null,
): InvestmentValues {
  return Object.fromEntries(INVESTMENT_FIELDS.map((field) => [field, valueOf(field)])) as InvestmentValues;
}

export const BLANK_INVESTMENT = investmentFrom(() => null);

export function isSameInvestment(a: InvestmentValues | null, b: InvestmentValues | null): boolean {
  return a && b ? INVESTMENT_FIELDS.every((field) => a[field] === b[field]) : a === b;
}

export function isItemised(values: InvestmentValues): boolean {
  return BUILDING_FIELDS.some((field) => values[field] !== null);
}

export function sumOre(values: InvestmentValues, fields: readonly AmountField[]): number {
  return sum(fields, (field) => values[field]);
}

export interface InvestmentSums {
  /** Less the grant, and without what was prepaid, which counts as running costs in its years. */
  netOre: Ore;
  prepaidOre: Ore;
  /** The two together. */
  paidOre: Ore;
  /** Of the net sum. */
  krPerKw: number | null;
}

export function sumsOf(values: InvestmentValues, capacityKw: number | null): InvestmentSums {
  const netOre = sumOre(values, PRICE_FIELDS) - (values.grantOre ?? 0);
  const prepaidOre = sumOre(
    values,
    PREPAID.map(({ amount }) => amount),
  );
  return {
    netOre,
    prepaidOre,
    paidOre: netOre + prepaidOre,
    krPerKw: capacityKw ? netOre / 100 / capacityKw : null,
  };
}

const MOST_PREPAID_YEARS = 40;

function yearsInvalid(field: InvestmentField): Problem {
  return error('prepaidYearsInvalid', { field, values: { most: MOST_PREPAID_YEARS } });
}

function prepaidProblems(values: InvestmentValues): Problem[] {
  return PREPAID.flatMap(({ amount, years }) => {
    if (values[amount] && !values[years]) return yearsInvalid(years);
    return values[years] && values[amount] === null ? error('prepaidAmountMissing', { field: amount }) : [];
  });
}

/** What makes an investment impossible to store, by field. */
export function investmentProblems(values: InvestmentValues): Problem[] {
  const problems = INVESTMENT_FIELDS.flatMap((field) => {
    if (isText(field)) return textProblems(values[field], field);
    const figure = values[field] ?? 0;
    // A discount is entered under Other.
    if (figure < 0 && field !== 'otherOre') return error('figureNegative', { field });
    if (isAmount(field)) return oreProblems(figure, field);
    return Number.isInteger(figure) && figure <= MOST_PREPAID_YEARS ? [] : yearsInvalid(field);
  });
  if (problems.length > 0) return problems;
  if (values.turnkeyOre !== null && isItemised(values))
    return [error('turnkeyBesideItems', { field: 'turnkeyOre' })];
  if (sumOre(values, ['turnkeyOre', ...BUILDING_FIELDS]) === 0)
    return [error('investmentPriceMissing', { field: 'turnkeyOre' })];
  if (sumsOf(values, null).netOre < 0)
    return [error('investmentBelowZero', { field: values.grantOre ? 'grantOre' : 'otherOre' })];
  return prepaidProblems(values);
}
