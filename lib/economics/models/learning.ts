import { sum } from 'd3-array';
import { error, type Problem } from '@/lib/i18n/problem';
import { wholeTQuantile } from '@/lib/math/whole-t-quantile';
import { field, type InputsOf } from '../fields';
import type { Model } from '../model';

const FEWEST_POINTS = 3;
const positive = { min: 1e-6, max: 1e12 };
const year = { min: 1900, max: 2200, whole: 'year' } as const;

const fields = {
  points: field.list({
    year: field.number(year),
    capacity: field.number(positive),
    price: field.optional(positive),
  }),
  fromYear: field.optional(year),
  toYear: field.optional(year),
  startCapacity: field.optional(positive),
  startPrice: field.optional(positive),
  path: field.series(positive),
  borrowedRatesPercent: field.series({ min: -50, max: 90 }),
  forecastCapacity: field.optional(positive),
  forecastPrice: field.optional(positive),
};

type Inputs = InputsOf<typeof fields>;

interface Point {
  capacity: number;
  price: number;
}

interface Fit {
  ratePercent: number;
  /** 90%, as if the points were independent. */
  intervalPercent: [low: number, high: number];
  /** Null where the price never changes. */
  rSquared: number | null;
  n: number;
  /** Each point in the period, with the curve's price there. */
  points: (Point & { year: number; fittedPrice: number })[];
}

export interface LearningResults {
  fit: Fit | null;
  start: Point;
  /** The fitted rate first, then the borrowed ones. Prices follow `path`. */
  projections: { ratePercent: number; borrowed: boolean; prices: number[] }[];
  impliedRatePercent: number | null;
}

/** The learning rate is how much the price falls each time the capacity doubles. */
const rateOf = (exponent: number): number => 100 * (1 - 2 ** exponent);
const exponentOf = (ratePercent: number): number => Math.log2(1 - ratePercent / 100);

function pointsInPeriod({ points, fromYear, toYear }: Inputs): (Point & { year: number })[] {
  return points
    .flatMap(({ price, ...point }) => (price === null ? [] : { ...point, price }))
    .filter(({ year }) => year >= (fromYear ?? year) && year <= (toYear ?? year))
    .sort((a, b) => a.capacity - b.capacity);
}

/** Least squares on the logarithms. */
function fitOf(points: (Point & { year: number })[]): Fit {
  const n = points.length;
  const centred = (values: number[]): number[] => values.map((value) => value - sum(values) / n);
  const x = centred(points.map(({ capacity }) => Math.log(capacity)));
  const y = centred(points.map(({ price }) => Math.log(price)));
  const [xx, yy] = [sum(x.map((each) => each ** 2)), sum(y.map((each) => each ** 2))];
  const slope = sum(x.map((each, at) => each * y[at]!)) / xx;
  const residuals = y.map((each, at) => each - slope * x[at]!);
  const unexplained = sum(residuals.map((each) => each ** 2));
  const margin = wholeTQuantile(n - 2) * Math.sqrt(unexplained / (n - 2) / xx);
  return {
    ratePercent: rateOf(slope),
    intervalPercent: [rateOf(slope + margin), rateOf(slope - margin)],
    rSquared: yy > 1e-18 ? 1 - unexplained / yy : null,
    n,
    points: points.map((point, at) => ({ ...point, fittedPrice: point.price / Math.exp(residuals[at]!) })),
  };
}

/** A price that moves by more than this factor for each doubling is no learning curve, and would overflow. */
const STEEPEST = 1000;
/** Capacities closer than this cannot show a rate. */
const LEAST_GROWTH = 1.1;

function check(inputs: Inputs): Problem[] {
  const points = pointsInPeriod(inputs);
  const { startCapacity, startPrice, forecastCapacity, forecastPrice } = inputs;
  const refuse = (code: Problem['code'], field: keyof Inputs): Problem[] => [
    error(code, { field, values: { min: FEWEST_POINTS } }),
  ];

  if (inputs.points.length > 0) {
    if (points.length < FEWEST_POINTS)
      return refuse('tooFewPoints', inputs.fromYear ? 'fromYear' : inputs.toYear ? 'toYear' : 'points');
    if (points.at(-1)!.capacity < LEAST_GROWTH * points[0]!.capacity)
      return refuse('capacityMustGrow', 'points');
    if (!(Math.abs(exponentOf(fitOf(points).ratePercent)) < Math.log2(STEEPEST)))
      return refuse('capacityMustGrow', 'points');
  }
  const needsStart = points.length === 0 || startCapacity !== null || startPrice !== null;
  if (needsStart && startCapacity === null) return refuse('inputMissing', 'startCapacity');
  if (needsStart && startPrice === null) return refuse('inputMissing', 'startPrice');
  if ((forecastCapacity === null) !== (forecastPrice === null))
    return refuse('inputMissing', forecastPrice === null ? 'forecastPrice' : 'forecastCapacity');
  if (
    forecastCapacity !== null &&
    forecastCapacity < LEAST_GROWTH * (startCapacity ?? points.at(-1)!.capacity)
  )
    return refuse('capacityMustGrow', 'forecastCapacity');
  return [];
}

function calculate(inputs: Inputs): LearningResults {
  const { path, borrowedRatesPercent, forecastCapacity, forecastPrice } = inputs;
  const fit = inputs.points.length > 0 ? fitOf(pointsInPeriod(inputs)) : null;
  const last = fit?.points.at(-1);
  const start = {
    capacity: inputs.startCapacity ?? last!.capacity,
    price: inputs.startPrice ?? last!.fittedPrice,
  };
  const project = (ratePercent: number, borrowed: boolean): LearningResults['projections'][number] => ({
    ratePercent,
    borrowed,
    prices: path.map((capacity) => start.price * (capacity / start.capacity) ** exponentOf(ratePercent)),
  });
  return {
    fit,
    start,
    projections: [
      ...(fit ? [project(fit.ratePercent, false)] : []),
      ...borrowedRatesPercent.map((rate) => project(rate, true)),
    ],
    impliedRatePercent:
      forecastCapacity &&
      forecastPrice &&
      rateOf(Math.log(forecastPrice / start.price) / Math.log(forecastCapacity / start.capacity)),
  };
}

export const learning: Model<typeof fields, LearningResults> = { fields, check, calculate };
