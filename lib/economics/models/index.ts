import { capital } from './capital';
import { farm } from './farm';
import { energyCost } from './energy-cost';
import { learning } from './learning';
import { price } from './price';
import { project } from './project';
import { repair } from './repair';
import { simpleCost } from './simple-cost';

/** By the name that a case file and an address use, in the order in which they are offered. */
export const MODELS = {
  repair,
  farm,
  project,
  capital,
  'energy-cost': energyCost,
  'simple-cost': simpleCost,
  price,
  learning,
};

export type Kind = keyof typeof MODELS;
export const KINDS = Object.keys(MODELS) as Kind[];
