import capital from '@/examples/capital.json';
import fairPrice from '@/examples/fair-price.json';
import floatingWind from '@/examples/floating-wind.json';
import gearbox from '@/examples/gearbox.json';
import hornsRev from '@/examples/horns-rev.json';
import learningDk from '@/examples/learning-dk.json';
import roedsand from '@/examples/roedsand-2.json';
import simpleCost from '@/examples/simple-cost.json';
import vikna from '@/examples/vikna.json';
import windGuard from '@/examples/windguard-2022.json';
import type { Case } from './case';

/** By file name. A calculator opens with the first of its kind. */
export const EXAMPLES = {
  gearbox,
  'horns-rev': hornsRev,
  vikna,
  'roedsand-2': roedsand,
  capital,
  'windguard-2022': windGuard,
  'simple-cost': simpleCost,
  'fair-price': fairPrice,
  'learning-dk': learningDk,
  'floating-wind': floatingWind,
} as unknown as Record<string, Case>;
