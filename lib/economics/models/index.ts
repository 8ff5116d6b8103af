import { farm } from './farm';
import { repair } from './repair';
import { simpleCost } from './simple-cost';

/** By the name that a case file and an address use, in the order in which they are offered. */
export const MODELS = {
  repair,
  farm,
  'simple-cost': simpleCost,
};

export type Kind = keyof typeof MODELS;
export const KINDS = Object.keys(MODELS) as Kind[];
