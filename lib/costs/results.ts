import { group, sum } from 'd3-array';
import type { Ore } from '@/lib/units/money';
import type { HeldYear } from './held-years';
import { hasCosts } from './report';

/** `partial`: some of the turbines have a closed year and some have not. `open`: none has, but there are figures. */
export type YearStatus = 'missing' | 'open' | 'partial' | 'closed';

/** One year of a turbine, a park or a whole owner. Only closed years count, and unknown is never zero. */
export interface YearResult {
  year: number;
  status: YearStatus;
  turbines: number;
  /** How many of them have a closed year, and how many of those have income. */
  closed: number;
  withIncome: number;
  /** Some of the figures are shares of a park's. */
  hasShares: boolean;
  costOre: Ore | null;
  incomeOre: Ore | null;
  /** Income less costs, over the turbines that have both. */
  resultOre: Ore | null;
  /** Over the turbines whose production is known, reported or not; `withProduction` counts them. */
  productionKwh: number | null;
  withProduction: number;
  /** Ratios of sums, each over the turbines that have both of its parts. */
  achievedOrePerKwh: number | null;
  breakEvenOrePerKwh: number | null;
  krPerKw: number | null;
  /** What the open years hold. It is in none of the figures above. */
  soFar: { costOre: Ore | null; incomeOre: Ore | null } | null;
}

type Figure = (held: HeldYear) => number | null;

const costOf: Figure = ({ values }) => values?.totalOre ?? null;
const incomeOf: Figure = ({ values }) => values?.incomeOre ?? null;
const productionOf: Figure = ({ values, registerKwh }) => values?.productionKwh ?? registerKwh;

const having = (all: HeldYear[], ...figures: Figure[]): HeldYear[] =>
  all.filter((held) => figures.every((figure) => figure(held) !== null));

function total(all: HeldYear[], figure: Figure): number | null {
  return having(all, figure).length > 0 ? sum(all, figure) : null;
}

function ratio(all: HeldYear[], above: Figure, below: Figure): number | null {
  const known = having(all, above, below);
  const divisor = sum(known, below);
  return divisor > 0 ? sum(known, above) / divisor : null;
}

export function statusOf({
  turbines,
  closed,
  open,
}: Record<'turbines' | 'closed' | 'open', number>): YearStatus {
  if (closed === 0) return open > 0 ? 'open' : 'missing';
  return closed < turbines ? 'partial' : 'closed';
}

export function resultOf(year: number, all: HeldYear[]): YearResult {
  const closed = all.filter(({ values, open }) => values && !open);
  const open = all.filter((held) => held.open);
  const earning = having(closed, incomeOf);
  const orePerKw = ratio(closed, costOf, ({ capacityKw }) => capacityKw);
  return {
    year,
    status: statusOf({ turbines: all.length, closed: closed.length, open: open.length }),
    turbines: all.length,
    closed: closed.length,
    withIncome: earning.length,
    hasShares: closed.some(({ share }) => share),
    costOre: total(closed, costOf),
    incomeOre: total(earning, incomeOf),
    resultOre: earning.length > 0 ? sum(earning, incomeOf) - sum(earning, costOf) : null,
    productionKwh: total(all, productionOf),
    withProduction: having(all, productionOf).length,
    achievedOrePerKwh: ratio(closed, incomeOf, productionOf),
    breakEvenOrePerKwh: ratio(closed, costOf, productionOf),
    krPerKw: orePerKw && orePerKw / 100,
    soFar:
      open.length > 0
        ? {
            costOre: total(
              open.filter(({ values }) => hasCosts(values)),
              costOf,
            ),
            incomeOre: total(open, incomeOf),
          }
        : null,
  };
}

/** Oldest first. */
export function resultsByYear(all: HeldYear[]): YearResult[] {
  return Array.from(
    group(all, ({ year }) => year),
    ([year, held]) => resultOf(year, held),
  ).sort((a, b) => a.year - b.year);
}
