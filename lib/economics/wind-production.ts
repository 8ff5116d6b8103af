const HOURS_A_YEAR = 8760;
const AIR_KG_PER_M3 = 1.225;
const CUT_IN_MS = 4;
const CUT_OUT_MS = 25;
const STEP_MS = 0.05;

/** At hub height. A shape of 2 is Rayleigh's distribution. */
export interface WeibullWind {
  meanMs: number;
  shape: number;
}

export interface PowerCurve {
  cutOutMs: number;
  kwAt(windMs: number): number;
}

/** The rotor takes a fixed share of the wind's power, up to the generator's rating. */
export function rotorCurve(ratedKw: number, rotorM: number, powerCoefficient: number): PowerCurve {
  const areaM2 = (Math.PI * rotorM ** 2) / 4;
  const kwPerCubedMs = (powerCoefficient * AIR_KG_PER_M3 * areaM2) / 2 / 1000;
  return {
    cutOutMs: CUT_OUT_MS,
    kwAt: (windMs) => (windMs < CUT_IN_MS ? 0 : Math.min(ratedKw, kwPerCubedMs * windMs ** 3)),
  };
}

/** From the power at 1, 2, 3 … m/s, joined by straight lines. The turbine stops above the last. */
export function tabulatedCurve(kw: readonly number[]): PowerCurve {
  return {
    cutOutMs: kw.length,
    kwAt(windMs) {
      const whole = Math.floor(windMs);
      const [below = 0, above = 0] = [kw[whole - 1], kw[whole]];
      return below + (above - below) * (windMs - whole);
    },
  };
}

/** Stirling's series, which is good to nine digits from 10 and up. */
function gamma(x: number): number {
  if (x < 10) return gamma(x + 1) / x;
  const correction = 1 / (12 * x) - 1 / (360 * x ** 3) + 1 / (1260 * x ** 5);
  return Math.sqrt((2 * Math.PI) / x) * (x / Math.E) ** x * Math.exp(correction);
}

/** One turbine's production before losses. */
export function yearlyMwh({ meanMs, shape }: WeibullWind, curve: PowerCurve): number {
  const scaleMs = meanMs / gamma(1 + 1 / shape);
  const shareAbove = (windMs: number): number => Math.exp(-((windMs / scaleMs) ** shape));
  let meanKw = 0;
  for (let step = 0; step < Math.round(curve.cutOutMs / STEP_MS); step++) {
    const from = step * STEP_MS;
    meanKw += (shareAbove(from) - shareAbove(from + STEP_MS)) * curve.kwAt(from + STEP_MS / 2);
  }
  return (meanKw * HOURS_A_YEAR) / 1000;
}
