import { median } from 'd3-array';

const FEWEST_SAMPLES = 3;
const MOST_SAMPLES = 31;
const BUDGET_MS = 1500;

interface Options {
  budgetMs?: number;
  /** Runs before each round, and is not timed. */
  before?: () => unknown;
}

async function timeMs(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/**
 * The median time of each piece of work. They take turns, so that a disturbance hits all alike.
 * The first round only warms up, unless the work is so slow that there are just three.
 */
export async function medianTimes<Name extends string>(
  works: Record<Name, () => unknown>,
  { budgetMs = BUDGET_MS * Object.keys(works).length, before }: Options = {},
): Promise<Record<Name, number>> {
  const names = Object.keys(works) as Name[];
  const rounds: number[][] = [];
  const deadline = performance.now() + budgetMs;
  do {
    await before?.();
    const round = [];
    for (const name of names) round.push(await timeMs(works[name]));
    rounds.push(round);
  } while (rounds.length < FEWEST_SAMPLES || (rounds.length <= MOST_SAMPLES && performance.now() < deadline));
  const counted = rounds.length > FEWEST_SAMPLES ? rounds.slice(1) : rounds;
  const medians = names.map((name, at) => [name, median(counted, (round) => round[at])]);
  return Object.fromEntries(medians);
}
