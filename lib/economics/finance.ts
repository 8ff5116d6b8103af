/** Rates are fractions. A list of flows starts with year 0, which is now; the others fall at the end of their year. */
export function npv(rate: number, flows: readonly number[]): number {
  return flows.reduceRight((later, flow) => flow + later / (1 + rate), 0);
}

/** The equal yearly payment that has this present value. */
export function annuity(presentValue: number, rate: number, years: number): number {
  return Math.abs(rate) < 1e-12 ? presentValue / years : (presentValue * rate) / (1 - (1 + rate) ** -years);
}

/** `first` in year 1, and growing from year 2. */
export function growing(first: number, growth: number, years: number): number[] {
  const values = [first];
  while (values.length < years) values.push(values.at(-1)! * (1 + growth));
  return values.slice(0, years);
}

/** Where `f` crosses zero between the bounds, by bisection; null if it has the same sign at both. */
export function solve(f: (x: number) => number, low: number, high: number): number | null {
  const [atLow, atHigh] = [f(low), f(high)];
  if (atLow === 0 || atHigh === 0) return atLow === 0 ? low : high;
  if (!(Math.sign(atLow) * Math.sign(atHigh) < 0)) return null;
  for (let step = 0; step < 100; step++) {
    const middle = (low + high) / 2;
    if (middle === low || middle === high) break;
    if (Math.sign(f(middle)) === Math.sign(atLow)) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** A polynomial is monotone between its derivative's roots, so each stretch holds at most one, and none is missed. */
function polynomialRoots(coefficients: readonly number[], low: number, high: number): number[] {
  if (coefficients.slice(1).every((coefficient) => coefficient === 0)) return [];
  const derivative = coefficients
    .slice(1)
    .map((coefficient, power) => (coefficient * (power + 1)) / coefficients.length);
  const bounds = [low, ...polynomialRoots(derivative, low, high), high];
  const at = (x: number): number =>
    coefficients.reduceRight((higher, coefficient) => coefficient + higher * x, 0);
  return [...new Set(bounds.slice(1).flatMap((end, index) => solve(at, bounds[index]!, end) ?? []))];
}

const IRR_RANGE = { least: -0.99, most: 100 };

/** Every rate from −99% to 10,000% at which the NPV is zero, lowest first. There may be none, or several. */
export function irrs(flows: readonly number[]): number[] {
  return polynomialRoots(flows, 1 / (1 + IRR_RANGE.most), 1 / (1 + IRR_RANGE.least))
    .map((discountFactor) => 1 / discountFactor - 1)
    .reverse();
}

/** The years until the running sum turns positive for good, counting each year's flow as even; null if it never does. */
export function paybackYears(flows: readonly number[]): number | null {
  let sum = 0;
  let payback: number | null = 0;
  for (const [year, flow] of flows.entries()) {
    if (sum < 0 && sum + flow >= 0) payback = year - 1 - sum / flow;
    sum += flow;
    if (sum < 0) payback = null;
  }
  return payback;
}

export interface Appraisal {
  npv: number;
  /** Lean on the NPV unless there is exactly one. */
  irrsPercent: number[];
  /** In place of the IRR where money comes in first, as with a loan: the NPV is positive above this rate. */
  borrowingRatePercent: number | null;
  paybackYears: number | null;
}

export function appraise(rate: number, flows: readonly number[]): Appraisal {
  const rootsPercent = irrs(flows).map((irr) => 100 * irr);
  // A return is a root that the NPV falls through. Read as one, a root that it rises through gives the opposite answer.
  const borrows = rootsPercent.length === 1 && npv(IRR_RANGE.most, flows) > 0;
  return {
    npv: npv(rate, flows),
    irrsPercent: borrows ? [] : rootsPercent,
    borrowingRatePercent: borrows ? rootsPercent[0]! : null,
    paybackYears: paybackYears(flows),
  };
}
