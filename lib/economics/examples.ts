import gearbox from '@/examples/gearbox.json';
import hornsRev from '@/examples/horns-rev.json';
import simpleCost from '@/examples/simple-cost.json';
import type { Case } from './case';

/** By file name. A calculator opens with the first of its kind. */
export const EXAMPLES = {
  gearbox,
  'horns-rev': hornsRev,
  'simple-cost': simpleCost,
} as unknown as Record<string, Case>;
