import type { ChartSpec } from '@/components/charts/spec';
import { capital, type CapitalInputs, type CapitalResults } from '@/lib/economics/models/capital';
import { defineCalculator, type Context, type Figure, type ResultTable } from './calculator';

function figuresOf(
  inputs: CapitalInputs,
  results: CapitalResults,
  { t, format, units }: Context<'capital'>,
): Figure[] {
  const { equityShare, riskPremiumPercent, construction, weightedInvestment, weightedFullLoadHours } =
    results;
  const rate = (label: string, value: number, note?: string): Figure => ({
    label,
    value,
    decimals: 2,
    unit: '%',
    note,
  });
  const ofCapital = (share: number): string => t('ofCapital', { share: format.percent(share) });
  const insteadOf = (base: number | null): string => t('insteadOf', { base: format.number(base) });
  return [
    rate(t('wacc'), results.waccPercent),
    rate(t('equityCost'), results.equityCostPercent, ofCapital(equityShare)),
    rate(t('debtCost'), results.debtCostPercent, ofCapital(1 - equityShare)),
    riskPremiumPercent !== null && {
      label: t('riskPremium'),
      value: riskPremiumPercent,
      decimals: 1,
      unit: t('points'),
    },
    construction !== null &&
      rate(
        t('construction'),
        construction.interestPercent,
        `${format.number(construction.interest)} ${units.currency}`,
      ),
    weightedInvestment !== null && {
      label: t('weightedInvestment'),
      value: weightedInvestment,
      unit: units.currency,
      note: insteadOf(inputs.equity + inputs.debt),
    },
    weightedFullLoadHours !== null && {
      label: t('weightedHours'),
      value: weightedFullLoadHours,
      note: insteadOf(inputs.fullLoadHours),
    },
  ].filter((figure) => figure !== false);
}

function partsChart(
  { riskFreePercent }: CapitalInputs,
  results: CapitalResults,
  { t }: Context<'capital'>,
): ChartSpec {
  const { equityShare, equityCostPercent, debtCostPercent } = results;
  const ofEquity = (percent: number): (number | null)[] => [percent, null, percent * equityShare];
  return {
    title: t('parts'),
    unit: '%',
    decimals: 2,
    stacked: true,
    horizontal: true,
    x: { label: t('whose'), values: [t('equity'), t('debt'), t('together')] },
    series: [
      { label: t('riskFree'), values: ofEquity(riskFreePercent) },
      { label: t('forRisk'), values: ofEquity(equityCostPercent - riskFreePercent) },
      { label: t('interest'), values: [null, debtCostPercent, debtCostPercent * (1 - equityShare)] },
    ],
  };
}

function budgetTable({ operatingBudgets }: CapitalResults, { t, units }: Context<'capital'>): ResultTable {
  return {
    title: t('operating'),
    columns: [{ label: t('year') }, { label: t('dear'), decimals: 1 }, { label: t('budget', units) }],
    rows: operatingBudgets.map(({ year, dearPercent, perMw }) => [year, dearPercent, perMw]),
  };
}

export const calculator = defineCalculator({
  kind: 'capital',
  model: capital,
  first: ['equity', 'debt', 'debtInterestPercent', 'riskFreePercent', 'marketPremiumPercent', 'beta'],
  groups: {
    project: ['projectReturnPercent', 'taxPercent'],
    construction: ['spendingByYearPercent', 'constructionInterestPercent', 'investmentOutcomes'],
    wind: ['fullLoadHours', 'windOutcomes'],
    operating: ['operatingPerMw', 'dearByYearPercent', 'firstYear'],
  },
  present(inputs, results, context) {
    const { t, format } = context;
    const irr = inputs.projectReturnPercent;
    return {
      answer: t('answer', { wacc: format.percent(results.waccPercent / 100, 2) }),
      remarks:
        irr === null
          ? []
          : [t(irr < results.waccPercent ? 'tooLittle' : 'enough', { irr: format.percent(irr / 100, 2) })],
      figures: figuresOf(inputs, results, context),
      charts: [partsChart(inputs, results, context)],
      tables: results.operatingBudgets.length > 0 ? [budgetTable(results, context)] : [],
    };
  },
});
