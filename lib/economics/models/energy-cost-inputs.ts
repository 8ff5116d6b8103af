import { field, type InputsOf } from '../fields';
import type { Plant } from '../levelised-cost';

const perKw = { min: 0, max: 1e6 };
const hours = { min: 100, max: 8760 };
const percent = { min: 0, max: 100 };
const quality = { min: 20, max: 200 };
const correlation = field.number({ min: -1, max: 1, fallback: 0 });
const spread = field.number({ min: 0, max: 50, fallback: 0 });

export const fields = {
  mainInvestmentPerKw: field.number(perKw),
  otherInvestmentPerKw: field.number({ ...perKw, fallback: 0 }),
  referenceHours: field.number(hours),
  siteQualityPercent: field.number({ ...quality, fallback: 100 }),
  years: field.number({ min: 1, max: 50, whole: true, fallback: 20 }),
  firstFixedPerKw: field.number(perKw),
  firstVariablePerMwh: field.number({ ...perKw, fallback: 0 }),
  laterFixedPerKw: field.number(perKw),
  laterVariablePerMwh: field.number({ ...perKw, fallback: 0 }),
  growthPercent: field.number({ min: -10, max: 30, fallback: 0 }),
  interestPercent: field.number({ min: 0, max: 50 }),
  equityReturnPercent: field.number({ min: 0, max: 50 }),
  poorSiteEquityPercent: field.number(percent),
  goodSiteEquityPercent: field.number(percent),
  classes: field.list({
    sharePercent: field.number(percent),
    mainInvestmentPerKw: field.number(perKw),
    referenceHours: field.number(hours),
  }),
  mainSpreadPercent: spread,
  otherSpreadPercent: spread,
  operatingSpreadPercent: spread,
  interestSpreadPoints: field.number({ min: 0, max: 10, fallback: 0 }),
  decadeCorrelation: correlation,
  mainOperatingCorrelation: correlation,
  seed: field.number({ min: 0, max: 2 ** 31, whole: 'year', fallback: 1 }),
  sites: field.list({
    qualityPercent: field.number(quality),
    correctionFactor: field.number({ min: 0.1, max: 10 }),
    sharePercent: field.number(percent),
  }),
  ceilingCentsPerKwh: field.optional({ min: 0, max: 1e5 }),
};

export type Inputs = InputsOf<typeof fields>;

/** The site qualities between which the share of equity runs in a straight line. */
const [POOR_SITE, GOOD_SITE] = [50, 120];

export function plantAt(
  inputs: Inputs,
  qualityPercent: number,
  referenceHours = inputs.referenceHours,
  interestPercent = inputs.interestPercent,
): Plant {
  const { poorSiteEquityPercent: poor, goodSiteEquityPercent: good } = inputs;
  const along = Math.min(1, Math.max(0, (qualityPercent - POOR_SITE) / (GOOD_SITE - POOR_SITE)));
  const equity = (poor + along * (good - poor)) / 100;
  const mwh = (referenceHours * qualityPercent) / 100 / 1000;
  return {
    investment: inputs.mainInvestmentPerKw + inputs.otherInvestmentPerKw,
    mwh,
    firstDecadeCost: inputs.firstFixedPerKw + inputs.firstVariablePerMwh * mwh,
    laterCost: inputs.laterFixedPerKw + inputs.laterVariablePerMwh * mwh,
    wacc: (equity * inputs.equityReturnPercent + (1 - equity) * interestPercent) / 100,
  };
}
