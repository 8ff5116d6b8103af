import type { Case } from '@/lib/economics/case';
import { EXAMPLES } from '@/lib/economics/examples';
import { readInputs, type InputsOf } from '@/lib/economics/fields';
import { KINDS, MODELS, type Kind } from '@/lib/economics/models';
import { outlookFields } from '@/lib/economics/outlook';
import { KR_PER_EURO } from '@/lib/market/fixed-prices';
import type { PrefillTexts, Sourced, Totals } from './totals';

type Inputs<K extends Kind> = InputsOf<(typeof MODELS)[K]['fields']>;

/** A field that is null or left out keeps the example's value. One whose `value` is null is left blank. */
type SourcedInputs<K extends Kind> = { [Name in keyof Inputs<K>]?: Sourced<Inputs<K>[Name] | null> | null };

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

function repair(totals: Totals): SourcedInputs<'repair'> {
  return {
    productionMwh: per(totals.productionMwh, 1, 1),
    operatingCost: whole(totals.runningKr),
    firstYear: totals.firstYear,
    ageYears: whole(totals.age) ?? { value: null },
    costCurvePercent: totals.curvePercent,
    laterRepairs: NO_LINES,
  };
}

function farm(totals: Totals, t: PrefillTexts): SourcedInputs<'farm'> {
  const { count, runningKr, administrationKr } = totals;
  // Horns Rev's prices are fitted to an old offshore tariff, so the market is the repair example's.
  const market = Object.entries(outlookFields).map(([name, { fallback }]): [string, Sourced<unknown>] => {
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

function project(totals: Totals, t: PrefillTexts, example: Inputs<'project'>): SourcedInputs<'project'> {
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

function energyCost(
  totals: Totals,
  t: PrefillTexts,
  example: Inputs<'energy-cost'>,
): SourcedInputs<'energy-cost'> {
  const capacityKw = totals.capacityKw?.value;
  const inKroner = (euro: number): Sourced => ({
    value: Math.round(euro * KR_PER_EURO),
    source: t('example'),
  });
  const [investment, running] = [per(totals.investmentKr, capacityKw), per(totals.runningKr, capacityKw)];
  const variable = (euro: number): Sourced =>
    running ? { value: 0, source: t('inRunningCosts') } : inKroner(euro);
  return {
    mainInvestmentPerKw: investment ?? inKroner(example.mainInvestmentPerKw),
    otherInvestmentPerKw: investment ? NOTHING : inKroner(example.otherInvestmentPerKw),
    referenceHours: fullLoadHours(totals),
    siteQualityPercent: { value: 100 },
    firstFixedPerKw: running ?? inKroner(example.firstFixedPerKw),
    laterFixedPerKw: running ?? inKroner(example.laterFixedPerKw),
    firstVariablePerMwh: variable(example.firstVariablePerMwh),
    laterVariablePerMwh: variable(example.laterVariablePerMwh),
    classes: NO_LINES,
    sites: NO_LINES,
    ceilingCentsPerKwh: { value: null },
  };
}

function simpleCost(totals: Totals, t: PrefillTexts): SourcedInputs<'simple-cost'> {
  return {
    investment: whole(totals.investmentKr) ?? { value: null, source: t('noInvestment') },
    productionMwh: per(totals.productionMwh, 1, 1),
    operatingCentsPerKwh: centsPerKwh(totals),
  };
}

/** The example's share of debt is kept. Its financing and its return are Rødsand II's. */
function capital(
  totals: Totals,
  t: PrefillTexts,
  { equity, debt }: Inputs<'capital'>,
): SourcedInputs<'capital'> {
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

type FromTurbines<K extends Kind> = (totals: Totals, t: PrefillTexts, example: Inputs<K>) => SourcedInputs<K>;

/** The inputs that each calculator takes from turbines, in kroner. */
const FROM_TURBINES: { [K in Kind]?: FromTurbines<K> } = {
  repair,
  farm,
  project,
  capital,
  'energy-cost': energyCost,
  'simple-cost': simpleCost,
};

export const TURBINE_KINDS = KINDS.filter((kind) => kind in FROM_TURBINES);

/** The example's inputs, with the turbines' figures in place of its own, and the source of each. */
export function inputsFromTurbines<K extends Kind>(
  example: Case & { model: K },
  totals: Totals,
  t: PrefillTexts,
): { inputs: Case['inputs']; sources: Record<string, string | undefined> } {
  const checked = readInputs(MODELS[example.model].fields, example.inputs).inputs as Inputs<K>;
  const figures: Record<string, Sourced<unknown> | null | undefined> =
    FROM_TURBINES[example.model]?.(totals, t, checked) ?? {};
  const inputs = { ...example.inputs };
  const sources: Record<string, string | undefined> = Object.fromEntries(
    Object.keys(inputs).map((name) => [name, t('example')]),
  );
  for (const [name, figure] of Object.entries(figures))
    if (figure) [inputs[name], sources[name]] = [figure.value, figure.source];
  return { inputs, sources };
}
