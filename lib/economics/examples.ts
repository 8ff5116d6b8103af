import simpleCost from '@/examples/simple-cost.json';
import type { Case } from './case';

/** By file name. A calculator opens with the first of its kind. */
export const EXAMPLES = {
  'simple-cost': simpleCost,
} as unknown as Record<string, Case>;
