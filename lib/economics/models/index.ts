import { capital } from './capital';
import { farm } from './farm';
import { project } from './project';
import { repair } from './repair';
import { simpleCost } from './simple-cost';

/** By the name that a case file and an address use, in the order in which they are offered. */
export const MODELS = {
  repair,
  farm,
  project,
  capital,
  'simple-cost': simpleCost,
};

export type Kind = keyof typeof MODELS;
export const KINDS = Object.keys(MODELS) as Kind[];
