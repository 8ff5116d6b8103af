import { capital } from './capital';
import { farm } from './farm';
import { energyCost } from './energy-cost';
import { learning } from './learning';
import { price } from './price';
import { project } from './project';
import { prefill } from './prefill';
import { repair } from './repair';
import { economics } from './shared';
import { simpleCost } from './simple-cost';

/** A calculator's texts are a namespace of their own, named after its model, so that a page sends only those. */
export const economicsTexts = {
  economics,
  prefill,
  repair,
  farm,
  project,
  capital,
  'energy-cost': energyCost,
  'simple-cost': simpleCost,
  price,
  learning,
};
