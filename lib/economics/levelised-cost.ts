import { growing, npv } from './finance';

const DECADE = 10;

/** For one kW. Running costs are in year 1's prices. */
export interface Plant {
  investment: number;
  mwh: number;
  firstDecadeCost: number;
  laterCost: number;
  wacc: number;
}

/** What one unit of each thing comes to in each year, from year 0. They are the same for every draw of a simulation. */
export interface Timeline {
  production: number[];
  firstDecade: number[];
  later: number[];
}

export function timelineOf(years: number, growth: number): Timeline {
  const prices = [0, ...growing(1, growth, years)];
  return {
    production: prices.map((_, year) => Math.sign(year)),
    firstDecade: prices.map((price, year) => (year <= DECADE ? price : 0)),
    later: prices.map((price, year) => (year > DECADE ? price : 0)),
  };
}

/** The fixed price, in cents a kWh, at which the plant's NPV is zero. */
export function levelisedCents(
  { investment, mwh, firstDecadeCost, laterCost, wacc }: Plant,
  timeline: Timeline,
): number {
  const cost =
    investment + firstDecadeCost * npv(wacc, timeline.firstDecade) + laterCost * npv(wacc, timeline.later);
  return cost / (mwh * npv(wacc, timeline.production)) / 10;
}
