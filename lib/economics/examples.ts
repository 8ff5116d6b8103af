import capital from '@/examples/capital.json';
import gearbox from '@/examples/gearbox.json';
import hornsRev from '@/examples/horns-rev.json';
import roedsand from '@/examples/roedsand-2.json';
import simpleCost from '@/examples/simple-cost.json';
import vikna from '@/examples/vikna.json';
import type { Case } from './case';

/** By file name. A calculator opens with the first of its kind. */
export const EXAMPLES = {
  gearbox,
  'horns-rev': hornsRev,
  vikna,
  'roedsand-2': roedsand,
  capital,
  'simple-cost': simpleCost,
} as unknown as Record<string, Case>;
