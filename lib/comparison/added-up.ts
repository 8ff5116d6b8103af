// A park is compared and budgeted turbine by turbine, each against its own peers, and then added up.
import { sum } from 'd3-array';
import { budgetAfter, type Budget, type BudgetYear, type NoBudget } from './budget';
import { compareYear, type Comparison, type Gap, type NoComparison } from './compare';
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
  return {
    year,
    peers: all.map(({ peers }) => peers),
    total: added(all.map(({ total }) => total)),
    categories:
      splits && splits[0]!.map((gap, at) => ({ ...gap, ...added(splits.map((gaps) => gaps[at]!)) })),
    smoothed: means && { ...means[0]!, ...added(means) },
    isItemised: all.every(({ isItemised }) => isItemised),
    hasMajorRepair: all.some(({ hasMajorRepair }) => hasMajorRepair),
  };
}

export type BudgetAmounts = Omit<BudgetYear, 'peers'>;

export interface BudgetOfAll<Turbine = OwnTurbine> {
  pricesOf: number;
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
      const total = (name: keyof BudgetAmounts): number =>
        sum(parts, ({ budget }) => budget.years[at]![name]);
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
