import type { Case } from '@/lib/economics/case';
import { EXAMPLES } from '@/lib/economics/examples';
import { outlookFields } from '@/lib/economics/outlook';
import { KR_PER_EURO } from '@/lib/market/fixed-prices';
import type { PrefillTexts, Sourced, Totals } from './sourced-figures';

/** By field. What is null or left out keeps the example's value. */
type Filling = Record<string, Sourced<unknown> | null>;

/** For what belongs to the example's own project, and would be wrong for any other. */
const [NO_LINES, NOTHING] = [{ value: [] }, { value: 0 }];

function per(figure: Sourced | null, divisor: number | undefined, decimals = 0): Sourced | null {
  return figure && divisor ? { ...figure, value: Number((figure.value / divisor).toFixed(decimals)) } : null;
}

const whole = (figure: Sourced | null): Sourced | null => per(figure, 1);

function centsPerKwh({ runningKr, productionMwh }: Totals): Sourced | null {
  return per(runningKr, productionMwh ? 10 * productionMwh.value : undefined, 1);
}

function fullLoadHours({ productionMwh, capacityKw }: Totals): Sourced | null {
  return per(productionMwh, capacityKw ? capacityKw.value / 1000 : undefined);
}

function repair(totals: Totals): Filling {
  return {
    productionMwh: per(totals.productionMwh, 1, 1),
    operatingCost: whole(totals.runningKr),
    firstYear: totals.firstYear,
    ageYears: whole(totals.age) ?? { value: null },
    costCurvePercent: totals.curvePercent,
    laterRepairs: NO_LINES,
  };
}

function farm(totals: Totals, t: PrefillTexts): Filling {
  const { count, runningKr, administrationKr } = totals;
  // Horns Rev's prices are fitted to an old offshore tariff, so the market is the repair example's.
  const market = Object.entries(outlookFields).map(([name, { fallback }]) => {
    const value = EXAMPLES.gearbox!.inputs[name];
    return [name, value === undefined ? { value: fallback } : { value, source: t('example') }];
  });
  const variableKr = runningKr && {
    ...runningKr,
    value: Math.max(0, runningKr.value - administrationKr.value),
  };
  return {
    ...Object.fromEntries(market),
    ...(totals.productionMwh && { productionMwh: per(totals.productionMwh, count.value, 1) }),
    turbines: count,
    costPerTurbine: per(variableKr, count.value),
    fixedCost: whole(administrationKr),
    yearlyDepreciation: whole(totals.depreciationKr),
    firstYear: totals.firstYear,
    costCurvePercent: totals.curvePercent,
    plan: NO_LINES,
  };
}

function project(totals: Totals, t: PrefillTexts, { inputs }: Case): Filling {
  const example = inputs as { investment: number; capacityKw: number; investmentItems: { amount: number }[] };
  const source = t('scaledExample');
  const size = (totals.capacityKw?.value ?? example.capacityKw) / example.capacityKw;
  const investment = whole(totals.investmentKr ?? { value: example.investment * size, source })!;
  const part = (amount: number): number => Math.floor((amount * investment.value) / example.investment);
  return {
    capacityKw: per(totals.capacityKw, 1, 1),
    turbines: totals.count,
    fullLoadHours: fullLoadHours(totals),
    operatingCentsPerKwh: centsPerKwh(totals),
    investment,
    investmentItems: {
      value: example.investmentItems.map((item) => ({ ...item, amount: part(item.amount) })),
      source,
    },
    propertyTaxPercent: { value: 0, source: t('inRunningCosts') },
  };
}

function energyCost(totals: Totals, t: PrefillTexts, { inputs }: Case): Filling {
  const capacityKw = totals.capacityKw?.value;
  const inKroner = (name: string): Sourced => ({
    value: Math.round(Number(inputs[name]) * KR_PER_EURO),
    source: t('example'),
  });
  const [investment, running] = [per(totals.investmentKr, capacityKw), per(totals.runningKr, capacityKw)];
  const variable = (name: string): Sourced =>
    running ? { value: 0, source: t('inRunningCosts') } : inKroner(name);
  return {
    mainInvestmentPerKw: investment ?? inKroner('mainInvestmentPerKw'),
    otherInvestmentPerKw: investment ? NOTHING : inKroner('otherInvestmentPerKw'),
    referenceHours: fullLoadHours(totals),
    siteQualityPercent: { value: 100 },
    firstFixedPerKw: running ?? inKroner('firstFixedPerKw'),
    laterFixedPerKw: running ?? inKroner('laterFixedPerKw'),
    firstVariablePerMwh: variable('firstVariablePerMwh'),
    laterVariablePerMwh: variable('laterVariablePerMwh'),
    classes: NO_LINES,
    sites: NO_LINES,
    ceilingCentsPerKwh: { value: null },
  };
}

function simpleCost(totals: Totals, t: PrefillTexts): Filling {
  return {
    investment: whole(totals.investmentKr) ?? { value: null, source: t('noInvestment') },
    productionMwh: per(totals.productionMwh, 1, 1),
    operatingCentsPerKwh: centsPerKwh(totals),
  };
}

/** The example's share of debt is kept. Its financing and its return are Rødsand II's. */
function capital(totals: Totals, t: PrefillTexts, { inputs }: Case): Filling {
  const { equity, debt } = inputs as { equity: number; debt: number };
  const { investmentKr, capacityKw } = totals;
  const exampleKw = Number(EXAMPLES['roedsand-2']!.inputs.capacityKw);
  const scale = investmentKr
    ? { value: investmentKr.value / (equity + debt), source: `${investmentKr.source} ${t('exampleGearing')}` }
    : capacityKw && { value: capacityKw.value / exampleKw, source: t('scaledExample') };
  const part = (amount: number): Sourced | null => whole(scale && { ...scale, value: scale.value * amount });
  return {
    equity: part(equity),
    debt: part(debt),
    projectReturnPercent: { value: null },
    fullLoadHours: fullLoadHours(totals),
    operatingPerMw: per(totals.runningKr, totals.capacityKw ? totals.capacityKw.value / 1000 : undefined),
  };
}

/** The calculators that can open from turbines, and the inputs that each takes from them, in kroner. */
export const FILLINGS: Record<string, (totals: Totals, t: PrefillTexts, example: Case) => Filling> = {
  repair,
  farm,
  project,
  capital,
  'energy-cost': energyCost,
  'simple-cost': simpleCost,
};
