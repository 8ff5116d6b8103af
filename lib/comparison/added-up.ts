// A park is compared and budgeted turbine by turbine, each against its own peers, and then added up.
import { sum } from 'd3-array';
import { budgetAfter, type Budget, type BudgetYear, type NoBudget } from './budget';
import { compareYear, directionOf, roundedKr, type Comparison, type Gap, type NoComparison } from './compare';
import type { Benchmarks, OwnTurbine } from './own-turbine';
import type { PeerLevel } from './peer-level';

/** A year of one turbine, or of a park's turbines. */
export type ComparedYear = { benchmarks: Benchmarks; year: number } & (
  { turbine: OwnTurbine } | { park: OwnTurbine[] }
);

export function turbinesOf(compared: ComparedYear): OwnTurbine[] {
  return 'park' in compared ? compared.park : [compared.turbine];
}

export interface ComparisonOfAll extends Omit<Comparison, 'peers'> {
  /** One for each turbine that could be compared. */
  peers: PeerLevel[];
}

function added(gaps: Gap[]): Gap {
  return { ownKr: sum(gaps, ({ ownKr }) => ownKr), peerKr: sum(gaps, ({ peerKr }) => peerKr) };
}

/** The parts, if none is missing and all have the same shape. */
function alike<Part>(parts: (Part | null)[], shapeOf: (part: Part) => unknown): Part[] | null {
  const known = parts.filter((part) => part !== null);
  const shapes = new Set(known.map((part) => JSON.stringify(shapeOf(part))));
  return known.length === parts.length && shapes.size === 1 ? known : null;
}

/** Over the turbines that can be compared. Categories and means of years are kept where all have the same. */
export function compareAll(compared: ComparedYear): ComparisonOfAll | NoComparison {
  const { benchmarks, year } = compared;
  const results = turbinesOf(compared).map((turbine) => compareYear(benchmarks, turbine, year));
  const all = results.filter((result) => typeof result !== 'string');
  if (all.length === 0)
    return results.find((one) => one === 'partYear' || one === 'noCapacity') ?? 'noReport';

  const splits = alike(
    all.map(({ categories }) => categories),
    (gaps) => gaps.map(({ categories }) => categories),
  );
  const means = alike(
    all.map(({ smoothed }) => smoothed),
    ({ categories, years }) => [categories, years],
  );
  const categories =
    splits && splits[0]!.map((gap, at) => ({ ...gap, ...added(splits.map((gaps) => gaps[at]!)) }));
  const repair = categories?.find((gap) => gap.categories.includes('repair'));
  return {
    year,
    peers: all.map(({ peers }) => peers),
    total: added(all.map(({ total }) => total)),
    categories,
    smoothed: means && { ...means[0]!, ...added(means) },
    isItemised: all.every(({ isItemised }) => isItemised),
    // Old turbines' usual repairs pass the limit for a major one, and are nothing to point out.
    hasMajorRepair:
      all.some(({ hasMajorRepair }) => hasMajorRepair) && (!repair || directionOf(repair) === 'above'),
  };
}

export type BudgetAmounts = Omit<BudgetYear, 'peers'>;

/** A turbine's year as it is shown. Every total is a sum of these, so that rows and turbines add up as printed. */
export function roundedBudget(exact: BudgetAmounts): BudgetAmounts {
  const runningKr = roundedKr(exact.runningKr);
  const repairKr = roundedKr(exact.repairKr);
  const reserveKr = roundedKr(exact.reserveKr);
  return {
    year: exact.year,
    runningKr,
    repairKr,
    reserveKr,
    totalKr: runningKr + repairKr + reserveKr,
    lowKr: roundedKr(exact.lowKr),
    highKr: roundedKr(exact.highKr),
  };
}

export interface BudgetOfAll<Turbine = OwnTurbine> {
  pricesOf: number;
  /** Rounded. */
  years: BudgetAmounts[];
  /** The turbines that have a budget. */
  parts: { turbine: Turbine; budget: Budget }[];
}

export function budgetOfAll<Turbine extends OwnTurbine>(
  benchmarks: Benchmarks,
  turbines: Turbine[],
  lastYear: number,
): BudgetOfAll<Turbine> | NoBudget {
  const results = turbines.map((turbine) => ({
    turbine,
    budget: budgetAfter(benchmarks, turbine, lastYear),
  }));
  const parts = results.flatMap(({ turbine, budget }) =>
    typeof budget === 'string' ? [] : { turbine, budget },
  );
  if (!parts[0])
    return results.some(({ budget }) => budget === 'noCapacity') ? 'noCapacity' : 'decommissioned';

  const { pricesOf, years } = parts[0].budget;
  return {
    pricesOf,
    parts,
    years: years.map(({ year }, at) => {
      const rounded = parts.map(({ budget }) => roundedBudget(budget.years[at]!));
      const total = (name: keyof BudgetAmounts): number => sum(rounded, (amounts) => amounts[name]);
      return {
        year,
        runningKr: total('runningKr'),
        repairKr: total('repairKr'),
        reserveKr: total('reserveKr'),
        totalKr: total('totalKr'),
        lowKr: total('lowKr'),
        highKr: total('highKr'),
      };
    }),
  };
}

/** How many of a year's turbines the budget covers, and how many others. */
export function budgetCover(
  { parts }: BudgetOfAll,
  ofYear: { gsrn: string }[],
): { kept: number; added: number } {
  const gsrns = new Set(ofYear.map(({ gsrn }) => gsrn));
  const kept = parts.filter(({ turbine }) => gsrns.has(turbine.gsrn)).length;
  return { kept, added: parts.length - kept };
}
