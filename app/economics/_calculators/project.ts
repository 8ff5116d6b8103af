import type { CashFlowYear } from '@/lib/economics/cash-flow';
import { project, type ProjectResults, type Valuation } from '@/lib/economics/models/project';
import type { ProjectInputs } from '@/lib/economics/models/project/inputs';
import { itemisedInvestment } from '@/lib/economics/models/project/plan';
import { LARGEST_FACTOR } from '@/lib/economics/models/project/sensitivity';
import { defineCalculator, irrFigure, type Context, type Figure, type ResultTable } from './calculator';
import { projectCharts, type Money } from './project-charts';

const MILLIONS_FROM = 10e6;

type View = Context<'project'> & { money: Money };

function moneyFor(investment: number, { t, format, units }: Context<'project'>): Money {
  const [divisor, unit, decimals] =
    investment < MILLIONS_FROM ? [1, units.currency, 0] : [1e6, t('millions', units), 1];
  return {
    unit,
    decimals,
    scaled: (amount) => amount / divisor,
    text: (amount) => `${format.number(amount / divisor, decimals)} ${unit}`,
  };
}

function rateOf({ discountPercent }: Valuation, { format }: View): string {
  return format.percent(discountPercent / 100, Number.isInteger(discountPercent) ? 0 : 2);
}

function remarksOf(
  inputs: ProjectInputs,
  { beforeTax, afterTax, spider, risk, leftOutYears }: ProjectResults,
  view: View,
): string[] {
  const { t, format, money, units } = view;
  const priceChange = spider.find(({ assumption }) => assumption === 'price')!.breakEvenChangePercent;
  const itemised = itemisedInvestment(inputs);
  return [
    beforeTax.npv < 0 !== afterTax.npv < 0 &&
      t('remark.taxDecides', { amount: money.text(beforeTax.npv), rate: rateOf(beforeTax, view) }),
    priceChange !== null &&
      t('remark.breakEven', {
        cent: units.cent,
        price: format.number(inputs.priceCentsPerKwh * (1 + priceChange / 100), 1),
      }),
    risk !== null && t('remark.chance', { chance: format.percent(risk.chanceOfLoss) }),
    inputs.meanWindMs !== null && t('remark.fromWind'),
    leftOutYears.length > 0 && t('remark.leftOut', { years: leftOutYears.join(', ') }),
    itemised > inputs.investment && t('remark.itemsScaled', { amount: money.text(itemised) }),
  ].filter((remark) => remark !== false);
}

function figuresOf(results: ProjectResults, view: View): Figure[] {
  const { beforeTax, afterTax, equity, production, firstYearOperating, revenue, riskPremiumPercent } =
    results;
  const { t, format, units } = view;
  // In whole units whatever the project's size, so that cases can be compared.
  const amount = (label: string, value: number, note?: string): Figure => ({
    label,
    value,
    unit: units.currency,
    note,
  });
  const figures: (Figure | false)[] = [
    amount(t('figure.npvAfterTax'), afterTax.npv, t('note.atRate', { rate: rateOf(afterTax, view) })),
    irrFigure(afterTax, view, t('figure.irrAfterTax')),
    amount(t('figure.npvBeforeTax'), beforeTax.npv, t('note.atRate', { rate: rateOf(beforeTax, view) })),
    irrFigure(beforeTax, view, t('figure.irrBeforeTax')),
    amount(t('figure.annuity'), afterTax.annuity, t('table.afterTax')),
    {
      label: t('figure.payback'),
      value: afterTax.paybackYears,
      decimals: 1,
      ...(afterTax.paybackYears === null
        ? { note: t('note.never') }
        : { unit: t('years'), note: t('table.afterTax') }),
    },
    {
      label: t('figure.production'),
      value: production.mwh,
      unit: 'MWh',
      note: t('note.hours', { hours: format.number(production.fullLoadHours) }),
    },
    {
      label: t('figure.operating'),
      value: firstYearOperating.centsPerKwh,
      decimals: 1,
      unit: `${units.cent}/kWh`,
      note: `${format.number(firstYearOperating.perKw)} ${units.currency}/kW`,
    },
    revenue.support !== 0 &&
      amount(
        t('figure.revenue'),
        revenue.market + revenue.support,
        t('note.times', { times: format.number(revenue.timesInvestment, 2) }),
      ),
    revenue.support !== 0 && amount(t('figure.support'), revenue.support),
    equity !== null && irrFigure(equity, view, t('figure.irrEquity')),
    riskPremiumPercent !== null && {
      label: t('figure.riskPremium'),
      value: riskPremiumPercent,
      decimals: 1,
      unit: t('points'),
    },
  ];
  return figures.filter((figure) => figure !== false);
}

function breakEvenTable(
  inputs: ProjectInputs,
  results: ProjectResults,
  { t, format, money, units }: View,
): ResultTable {
  const valueAt = {
    production: (factor: number) =>
      t('note.hours', { hours: format.number(factor * results.production.fullLoadHours) }),
    price: (factor: number) => `${format.number(factor * inputs.priceCentsPerKwh, 1)} ${units.cent}/kWh`,
    investment: (factor: number) => money.text(factor * inputs.investment),
    operating: (factor: number) =>
      inputs.operatingItems.length > 0
        ? null
        : `${format.number(factor * inputs.operatingCentsPerKwh, 1)} ${units.cent}/kWh`,
    discount: (factor: number) => format.percent((factor * results.afterTax.discountPercent) / 100, 2),
  };
  return {
    title: t('breakEven.title'),
    columns: [
      { label: t('breakEven.assumption') },
      { label: t('chart.change'), decimals: 1 },
      { label: t('breakEven.value') },
    ],
    rows: results.spider.map(({ assumption, breakEvenChangePercent: change }) => [
      t(`assumption.${assumption}`),
      change,
      change === null
        ? t('breakEven.none', { most: format.percent(LARGEST_FACTOR - 1) })
        : valueAt[assumption](1 + change / 100),
    ]),
  };
}

function yearTable(inputs: ProjectInputs, years: CashFlowYear[], { t, money }: View): ResultTable {
  const names = [
    ...(['revenue', 'operatingCost', 'investment'] as const),
    ...(inputs.endValue !== 0 ? (['endValue'] as const) : []),
    'beforeTax' as const,
    ...(inputs.taxPercent > 0 ? (['depreciation', 'tax', 'afterTax'] as const) : []),
    ...(inputs.loans.length > 0 ? (['interest', 'repayment', 'toEquity'] as const) : []),
  ];
  return {
    title: t('table.title', { unit: money.unit }),
    columns: [
      { label: t('table.year') },
      ...names.map((name) => ({ label: t(`table.${name}`), decimals: 2 * money.decimals })),
    ],
    rows: years.map((row) => [row.year, ...names.map((name) => money.scaled(row[name]))]),
  };
}

export const calculator = defineCalculator({
  kind: 'project',
  model: project,
  first: [
    'capacityKw',
    'fullLoadHours',
    'priceCentsPerKwh',
    'investment',
    'operatingCentsPerKwh',
    'lifeYears',
    'discountPercent',
  ],
  groups: {
    wind: ['meanWindMs', 'weibullShape', 'turbines', 'rotorM', 'powerCoefficient', 'powerCurveKw', 'losses'],
    support: ['supportCentsPerKwh', 'supportKind', 'supportYears', 'supportFullLoadHours', 'supportInflates'],
    operating: ['operatingItems', 'gridTariffCentsPerKwh', 'propertyTaxPercent', 'inflationPercent'],
    tax: ['investmentItems', 'restDepreciationPercent', 'taxPercent', 'afterTaxDiscountPercent'],
    later: ['reinvestments', 'endValue'],
    loans: ['loans'],
    risk: [
      'productionSpreadPercent',
      'priceSpreadPercent',
      'investmentSpreadPercent',
      'operatingSpreadPercent',
      'riskFreePercent',
    ],
  },
  present(inputs, results, context) {
    const money = moneyFor(inputs.investment, context);
    const view = { ...context, money };
    const { afterTax } = results;
    return {
      answer: context.t(afterTax.npv < 0 ? 'answer.fallsShort' : 'answer.pays', {
        amount: money.text(Math.abs(afterTax.npv)),
        rate: rateOf(afterTax, view),
        taxed: inputs.taxPercent > 0 ? 'yes' : 'no',
      }),
      remarks: remarksOf(inputs, results, view),
      figures: figuresOf(results, view),
      charts: projectCharts(results, money, context),
      tables: [breakEvenTable(inputs, results, view), yearTable(inputs, results.years, view)],
    };
  },
});
