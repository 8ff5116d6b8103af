export interface Outcome {
  /** From the base, as a fraction. */
  change: number;
  chance: number;
}

/** The probability-weighted budget. The chance that the outcomes leave over is that of the base itself. */
export function weightedBudget(base: number, outcomes: readonly Outcome[]): number {
  return outcomes.reduce((budget, { change, chance }) => budget + base * change * chance, base);
}

/** A year is dear above this many times the average. */
export const DEAR_FACTOR = 1.5;

/** The 2010 study's rule: the dear share of the turbines cost 150% of the base, and the rest cost the base. */
export function riskAdjustedBudget(base: number, dearShare: number): number {
  return weightedBudget(base, [{ change: DEAR_FACTOR - 1, chance: dearShare }]);
}
