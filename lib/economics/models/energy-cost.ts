import { sum } from 'd3-array';
import { error, type Problem } from '@/lib/i18n/problem';
import { cashFlow, type CashFlowYear } from '../cash-flow';
import { levelisedCents, timelineOf } from '../levelised-cost';
import type { Model } from '../model';
import { distributionOf, shareBelow, type Distribution } from '../simulation';
import { drawBids, drawCosts, normalsOf } from './energy-cost-draws';
import { fields, plantAt, type Inputs } from './energy-cost-inputs';

const SITE_QUALITIES = [50, 60, 70, 80, 90, 100, 110, 120];

/** Each is moved a step up and down, by itself. */
const SWINGS = {
  investment: (inputs, step) => scaled(inputs, step, 'mainInvestmentPerKw', 'otherInvestmentPerKw'),
  production: (inputs, step) => scaled(inputs, step, 'referenceHours'),
  operating: (inputs, step) =>
    scaled(inputs, step, 'firstFixedPerKw', 'firstVariablePerMwh', 'laterFixedPerKw', 'laterVariablePerMwh'),
  interest: (inputs, step) => ({ ...inputs, interestPercent: inputs.interestPercent + step }),
  equityReturn: (inputs, step) => ({ ...inputs, equityReturnPercent: inputs.equityReturnPercent + step }),
  life: (inputs, step) => ({ ...inputs, years: Math.max(1, inputs.years + 5 * step) }),
} satisfies Record<string, (inputs: Inputs, step: 1 | -1) => Inputs>;

export interface EnergyCostResults {
  centsPerKwh: number;
  waccPercent: number;
  /** They add up to the cost. Financing is what discounting adds to the investment. */
  partsCentsPerKwh: Record<
    'mainInvestment' | 'otherInvestment' | 'financing' | 'fixedOperating' | 'variableOperating',
    number
  >;
  bySite: { qualityPercent: number; centsPerKwh: number }[];
  /** The change in cents a kWh, the widest swing first. */
  tornado: { input: keyof typeof SWINGS; down: number; up: number }[];
  simulated: Distribution;
  /** Without sites, a bid is the cost itself. */
  bids: Distribution | null;
  underCeilingPercent: number | null;
  /** For one kW that sells at the levelised cost. */
  years: CashFlowYear[];
}

function scaled(inputs: Inputs, step: number, ...names: (keyof Inputs)[]): Inputs {
  return {
    ...inputs,
    ...Object.fromEntries(names.map((name) => [name, Number(inputs[name]) * (1 + 0.1 * step)])),
  };
}

function costOf(inputs: Inputs, qualityPercent = inputs.siteQualityPercent): number {
  return levelisedCents(
    plantAt(inputs, qualityPercent),
    timelineOf(inputs.years, inputs.growthPercent / 100),
  );
}

function partsOf(inputs: Inputs): EnergyCostResults['partsCentsPerKwh'] {
  const lifetimeMwh = plantAt(inputs, inputs.siteQualityPercent).mwh * inputs.years;
  const mainInvestment = inputs.mainInvestmentPerKw / lifetimeMwh / 10;
  const otherInvestment = inputs.otherInvestmentPerKw / lifetimeMwh / 10;
  const running = { ...inputs, mainInvestmentPerKw: 0, otherInvestmentPerKw: 0 };
  const fixedOperating = costOf({ ...running, firstVariablePerMwh: 0, laterVariablePerMwh: 0 });
  return {
    mainInvestment,
    otherInvestment,
    financing: costOf(inputs) - costOf(running) - mainInvestment - otherInvestment,
    fixedOperating,
    variableOperating: costOf(running) - fixedOperating,
  };
}

function yearsOf(inputs: Inputs, centsPerKwh: number): CashFlowYear[] {
  const { investment, mwh, firstDecadeCost, laterCost } = plantAt(inputs, inputs.siteQualityPercent);
  const { firstDecade, later } = timelineOf(inputs.years, inputs.growthPercent / 100);
  return cashFlow({
    revenue: Array(inputs.years).fill(centsPerKwh * 10 * mwh),
    operatingCost: firstDecade
      .map((price, year) => price * firstDecadeCost + later[year]! * laterCost)
      .slice(1),
    investments: [{ year: 0, amount: investment }],
  });
}

function check(inputs: Inputs): Problem[] {
  const lopsided = (['classes', 'sites'] as const).flatMap((field) => {
    const shares = sum(inputs[field].map(({ sharePercent }) => sharePercent));
    return inputs[field].length > 0 && Math.abs(shares - 100) > 0.5
      ? error('sharesNotWhole', { field, values: { sum: shares } })
      : [];
  });
  return [
    ...lopsided,
    ...(normalsOf(inputs) ? [] : [error('correlationsImpossible', { field: 'mainOperatingCorrelation' })]),
  ];
}

function calculate(inputs: Inputs): EnergyCostResults {
  const centsPerKwh = costOf(inputs);
  const costs = drawCosts(inputs);
  const bids = inputs.sites.length > 0 ? drawBids(inputs) : null;
  const tornado = (Object.keys(SWINGS) as (keyof typeof SWINGS)[]).map((input) => ({
    input,
    down: costOf(SWINGS[input](inputs, -1)) - centsPerKwh,
    up: costOf(SWINGS[input](inputs, 1)) - centsPerKwh,
  }));
  return {
    centsPerKwh,
    waccPercent: 100 * plantAt(inputs, inputs.siteQualityPercent).wacc,
    partsCentsPerKwh: partsOf(inputs),
    bySite: SITE_QUALITIES.map((qualityPercent) => ({
      qualityPercent,
      centsPerKwh: costOf(inputs, qualityPercent),
    })),
    tornado: tornado.sort((a, b) => Math.abs(b.up - b.down) - Math.abs(a.up - a.down)),
    simulated: distributionOf(costs),
    bids: bids && distributionOf(bids),
    underCeilingPercent:
      inputs.ceilingCentsPerKwh === null ? null : 100 * shareBelow(bids ?? costs, inputs.ceilingCentsPerKwh),
    years: yearsOf(inputs, centsPerKwh),
  };
}

/** After Deutsche WindGuard's study of 2023. */
export const energyCost: Model<typeof fields, EnergyCostResults> = { fields, check, calculate };
