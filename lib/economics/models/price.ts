import { error } from '@/lib/i18n/problem';
import { field, type InputsOf } from '../fields';
import type { Model } from '../model';
import { rotorCurve, yearlyMwh } from '../wind-production';

/** The turbine that the base price is for. */
const STANDARD = { wattsPerM2: 400, hubM: 80 };
const POWER_COEFFICIENT = 0.44;
const SPECIFIC_POWERS = [200, 250, 300, 350, 400, 450, 500, 550, 600];
const HUB_HEIGHTS = [60, 80, 100, 120];

const fields = {
  capacityKw: field.number({ min: 1, max: 30_000 }),
  rotorM: field.number({ min: 1, max: 400 }),
  hubM: field.number({ min: 5, max: 300 }),
  meanWindMs: field.number({ min: 3, max: 15 }),
  basePricePerM2: field.number({ min: 0, max: 1e6 }),
  projectExtraPercent: field.number({ min: 0, max: 500, fallback: 0 }),
  shear: field.number({ min: 0, max: 0.5, fallback: 0.2 }),
};

type Inputs = InputsOf<typeof fields>;

export interface PriceResults {
  wattsPerM2: number;
  productionMwh: number;
  pricePerM2: number;
  turbinePrice: number;
  projectPrice: number;
  projectPricePerKw: number;
  /** The price of a square metre of rotor, for other designs. */
  designs: { hubM: number; prices: { wattsPerM2: number; pricePerM2: number }[] }[];
}

const areaM2 = ({ rotorM }: Inputs): number => (Math.PI * rotorM ** 2) / 4;

function productionMwh(inputs: Inputs, { wattsPerM2, hubM }: typeof STANDARD): number {
  const wind = { meanMs: inputs.meanWindMs * (hubM / STANDARD.hubM) ** inputs.shear, shape: 2 };
  return yearlyMwh(wind, rotorCurve((wattsPerM2 * areaM2(inputs)) / 1000, inputs.rotorM, POWER_COEFFICIENT));
}

function calculate(inputs: Inputs): PriceResults {
  const standardMwh = productionMwh(inputs, STANDARD);
  const priceOf = (design: typeof STANDARD): number =>
    (inputs.basePricePerM2 * productionMwh(inputs, design)) / standardMwh;
  const own = { wattsPerM2: (1000 * inputs.capacityKw) / areaM2(inputs), hubM: inputs.hubM };
  const turbinePrice = priceOf(own) * areaM2(inputs);
  const projectPrice = turbinePrice * (1 + inputs.projectExtraPercent / 100);
  return {
    wattsPerM2: own.wattsPerM2,
    productionMwh: productionMwh(inputs, own),
    pricePerM2: priceOf(own),
    turbinePrice,
    projectPrice,
    projectPricePerKw: projectPrice / inputs.capacityKw,
    designs: HUB_HEIGHTS.map((hubM) => ({
      hubM,
      prices: SPECIFIC_POWERS.map((wattsPerM2) => ({
        wattsPerM2,
        pricePerM2: priceOf({ wattsPerM2, hubM }),
      })),
    })),
  };
}

/** The 2010 study's fair price: what a standard turbine costs, in proportion to what this one produces. */
export const price: Model<typeof fields, PriceResults> = {
  fields,
  check: ({ hubM, rotorM }) => (hubM > rotorM / 2 ? [] : [error('rotorHitsGround', { field: 'hubM' })]),
  calculate,
};
