import type { Random } from '@/lib/math/random';
import type { SampleTurbine } from './fleet';

export interface Siting {
  meanWindMs: number;
  parkLossPercent: number;
}

const toTenths = (value: number): number => Math.round(10 * value) / 10;

/** Known for most turbines. The wind follows the production; neither figure has any bearing on the repairs. */
export function makeSiting(random: Random, { fullLoadHours, master }: SampleTurbine): Siting | undefined {
  if (random.chance(0.3)) return undefined;
  return {
    meanWindMs: toTenths(3.6 + fullLoadHours / 750 + random.normal(0, 0.2)),
    parkLossPercent: toTenths(master.site === 'offshore' ? random.uniform(6, 12) : random.uniform(0, 8)),
  };
}
