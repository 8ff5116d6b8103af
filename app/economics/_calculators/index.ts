import type { Kind } from '@/lib/economics/models';
import type { Calculator } from './calculator';

const LOADERS: Record<Kind, () => Promise<{ calculator: Calculator }>> = {
  repair: () => import('./repair'),
  farm: () => import('./farm'),
  project: () => import('./project'),
  capital: () => import('./capital'),
  'energy-cost': () => import('./energy-cost'),
  'simple-cost': () => import('./simple-cost'),
  price: () => import('./price'),
  learning: () => import('./learning'),
};

const loaded = new Map<Kind, Promise<Calculator>>();

/** A page loads only its own calculator. The promise is kept, as React's `use` requires. */
export function loadCalculator(kind: Kind): Promise<Calculator> {
  const calculator = loaded.get(kind) ?? LOADERS[kind]().then((module) => module.calculator);
  loaded.set(kind, calculator);
  return calculator;
}
