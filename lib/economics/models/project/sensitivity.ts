import { solve } from '../../finance';
import { distributionOf, DRAWS, shareBelow, simulate, type Distribution } from '../../simulation';
import type { ProjectInputs } from './inputs';
import { AS_PLANNED, type Factors } from './plan';

/** The NPV after tax with some assumptions scaled. */
export type NpvWith = (factors: Partial<Factors>) => number;

export const SPIDER_CHANGES_PERCENT = [-30, -20, -10, 0, 10, 20, 30];
export const LARGEST_FACTOR = 4;
const PRODUCTION_STEP = 0.05;
const SEED = 2012;

export interface SpiderLeg {
  assumption: keyof Factors;
  points: { changePercent: number; npv: number }[];
  /** The change in this assumption alone that makes the NPV zero. */
  breakEvenChangePercent: number | null;
}

export function spiderOf(npvWith: NpvWith): SpiderLeg[] {
  return (Object.keys(AS_PLANNED) as (keyof Factors)[]).map((assumption) => {
    const at = (factor: number): number => npvWith({ [assumption]: factor });
    // Each side is searched alone: with a cost at the end, the NPV can cross zero on both.
    const [nearest = null] = [solve(at, 1, 0), solve(at, 1, LARGEST_FACTOR)]
      .flatMap((factor) => (factor === null ? [] : 100 * (factor - 1)))
      .sort((a, b) => Math.abs(a) - Math.abs(b));
    return {
      assumption,
      points: SPIDER_CHANGES_PERCENT.map((changePercent) => ({
        changePercent,
        npv: at(1 + changePercent / 100),
      })),
      breakEvenChangePercent: nearest,
    };
  });
}

/**
 * Spares a cash flow for every draw. At a given production the NPV is linear in the other three factors.
 * It is linear in production too, but for support that is limited in hours, so production is interpolated.
 */
export function tabulated(npvWith: NpvWith): (factors: Omit<Factors, 'discount'>) => number {
  const nodes = Array.from({ length: LARGEST_FACTOR / PRODUCTION_STEP + 1 }, (_, step) => {
    const production = step * PRODUCTION_STEP;
    const npv = npvWith({ production });
    const slope = (name: keyof Factors): number => npvWith({ production, [name]: 2 }) - npv;
    return { npv, price: slope('price'), investment: slope('investment'), operating: slope('operating') };
  });
  return ({ production, price, investment, operating }) => {
    const at = (node: (typeof nodes)[number]): number =>
      node.npv +
      node.price * (price - 1) +
      node.investment * (investment - 1) +
      node.operating * (operating - 1);
    const position = production / PRODUCTION_STEP;
    const below = Math.min(Math.floor(position), nodes.length - 2);
    const low = at(nodes[below]!);
    return low + (at(nodes[below + 1]!) - low) * (position - below);
  };
}

export interface Risk {
  chanceOfLoss: number;
  npv: Distribution;
}

/** Each draw holds for the whole life. Null when nothing is uncertain. */
export function riskOf(inputs: ProjectInputs, npvWith: NpvWith): Risk | null {
  const {
    productionSpreadPercent: production,
    priceSpreadPercent: price,
    investmentSpreadPercent: investment,
    operatingSpreadPercent: operating,
  } = inputs;
  if (production + price + investment + operating === 0) return null;

  const npvAt = tabulated(npvWith);
  const outcomes = simulate(SEED, DRAWS, (random) => {
    const draw = (spreadPercent: number): number => Math.max(0, random.normal(1, spreadPercent / 100));
    return npvAt({
      production: draw(production),
      price: draw(price),
      investment: draw(investment),
      operating: draw(operating),
    });
  });
  return { chanceOfLoss: shareBelow(outcomes, 0), npv: distributionOf(outcomes) };
}
