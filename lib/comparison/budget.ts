import { max, mean, median, min, sum } from 'd3-array';
import { MAJOR_REPAIR_KR_PER_KW } from '@/lib/costs/report';
import { priceFactor } from '@/lib/market/fixed-prices';
import type { Kroner } from '@/lib/units/money';
import { fullYearsUntil, peersIn, type OwnTurbine, type Benchmarks } from './own-turbine';
import type { PeerLevel } from './peer-level';

const BUDGET_YEARS = 5;
const RUNNING_YEARS = 3;
const RANGE_YEARS = 5;
const HISTORY_YEARS = 10;
/** The peers' repairs weigh as much as this many of the turbine's own years. */
const PEER_WEIGHT_YEARS = 5;
/** Repairs' part of the total where no split is known: Nielsen et al., Vindmøllers Økonomi (EMD, 2010). */
const REPAIR_SHARE = 0.25;
/** A release does not say how much of repair is major, so this is an assumption. */
const MAJOR_SHARE = 0.5;
const SPREAD = { least: 0.1, assumed: 0.25 };

export interface BudgetYear {
  year: number;
  /** Everything but repairs. */
  runningKr: Kroner;
  repairKr: Kroner;
  /** To set aside for major repairs. */
  reserveKr: Kroner;
  totalKr: Kroner;
  lowKr: Kroner;
  highKr: Kroner;
  peers: PeerLevel;
}

/** How far running costs and ordinary repairs may lie from the budget, as shares of them. */
interface Spread {
  basis: 'own' | 'peers' | 'assumed';
  below: number;
  above: number;
}

export interface Budget {
  pricesOf: number;
  years: BudgetYear[];
  /** The own years behind the running costs, and behind the repairs. */
  runningYears: number[];
  repairYears: number[];
  /** The part of the repairs and the reserve that comes from those years. */
  ownWeight: number;
  /** Whether some report or peer level had to be split by `REPAIR_SHARE`. */
  assumesSplit: boolean;
  spread: Spread;
  largestMajorRepair: { year: number; kr: Kroner } | null;
}

export type NoBudget = 'decommissioned' | 'noCapacity';

interface PastYear extends Pick<BudgetYear, 'year' | 'runningKr' | 'repairKr'> {
  /** The repair above the limit for a major one. */
  majorKr: Kroner;
  isItemised: boolean;
}

/** In a total-only year, whatever lies above the usual total counts as repair. */
function pastYears(
  { index }: Benchmarks,
  turbine: OwnTurbine,
  { lastYear, pricesOf, capacityKw }: { lastYear: number; pricesOf: number; capacityKw: number },
): PastYear[] {
  const reports = fullYearsUntil(turbine, lastYear)
    .slice(-HISTORY_YEARS)
    .map((report) => ({ ...report, factor: priceFactor(index, report.year, pricesOf) }));
  const usualKr = median(reports, ({ totalKr, factor }) => totalKr * factor) ?? 0;
  return reports.map(({ year, totalKr, categoryKr, factor }) => {
    const runningKr = categoryKr
      ? (totalKr - categoryKr.repair) * factor
      : (1 - REPAIR_SHARE) * Math.min(totalKr * factor, usualKr);
    const allRepairKr = totalKr * factor - runningKr;
    const majorKr = Math.max(0, allRepairKr - MAJOR_REPAIR_KR_PER_KW * capacityKw * factor);
    return { year, runningKr, repairKr: allRepairKr - majorKr, majorKr, isItemised: categoryKr !== null };
  });
}

/** Undefined unless the release shows repair by itself. */
function publishedRepairShare({ categories }: PeerLevel): number | undefined {
  const repair = categories?.find((group) => group.categories.join() === 'repair');
  const all = sum(categories ?? [], ({ krPerKw }) => krPerKw);
  return repair && all > 0 ? repair.krPerKw / all : undefined;
}

function spreadOf(past: PastYear[], { quartiles }: PeerLevel): Spread {
  const around = (basis: Spread['basis'], low: number, middle: number, high: number): Spread => ({
    basis,
    below: Math.min(1, Math.max(SPREAD.least, 1 - low / middle)),
    above: Math.max(SPREAD.least, high / middle - 1),
  });
  const ordinary = past.slice(-RANGE_YEARS).map(({ runningKr, repairKr }) => runningKr + repairKr);
  const usual = mean(ordinary) ?? 0;
  if (ordinary.length >= RUNNING_YEARS && usual > 0)
    return around('own', min(ordinary)!, usual, max(ordinary)!);
  if (quartiles && quartiles[1] > 0) return around('peers', ...quartiles);
  return { basis: 'assumed', below: SPREAD.assumed, above: SPREAD.assumed };
}

/** The five years after `lastYear`, in its prices, from the reports up to it and the peers at each coming age. */
export function budgetAfter(
  benchmarks: Benchmarks,
  turbine: OwnTurbine,
  lastYear: number,
): Budget | NoBudget {
  const { capacityKw, decommissionedYear } = turbine;
  if (decommissionedYear !== null) return 'decommissioned';
  if (!capacityKw) return 'noCapacity';

  const pricesOf = Math.min(lastYear, Math.max(...benchmarks.index.keys()));
  const past = pastYears(benchmarks, turbine, { lastYear, pricesOf, capacityKw });
  const recent = past.slice(-RUNNING_YEARS);
  const ownWeight = past.length / (past.length + PEER_WEIGHT_YEARS);
  // Refunds can make a mean negative, which is nothing to budget on.
  const blend = (ownKr: Kroner | undefined, peerKr: Kroner): number =>
    Math.max(0, ownWeight * (ownKr ?? 0) + (1 - ownWeight) * peerKr);
  const spread = spreadOf(past, peersIn(benchmarks, turbine, lastYear + 1, pricesOf));

  const years = Array.from({ length: BUDGET_YEARS }, (_, offset): BudgetYear => {
    const year = lastYear + 1 + offset;
    const peers = peersIn(benchmarks, turbine, year, pricesOf);
    const peerKr = peers.krPerKw * capacityKw;
    const peerRepairKr = peerKr * (publishedRepairShare(peers) ?? REPAIR_SHARE);
    const runningKr = Math.max(0, median(recent, (one) => one.runningKr) ?? peerKr - peerRepairKr);
    const repairKr = blend(
      mean(past, (one) => one.repairKr),
      (1 - MAJOR_SHARE) * peerRepairKr,
    );
    const reserveKr = blend(
      mean(past, (one) => one.majorKr),
      MAJOR_SHARE * peerRepairKr,
    );
    const ordinaryKr = runningKr + repairKr;
    return {
      year,
      runningKr,
      repairKr,
      reserveKr,
      totalKr: ordinaryKr + reserveKr,
      lowKr: ordinaryKr * (1 - spread.below) + reserveKr,
      highKr: ordinaryKr * (1 + spread.above) + reserveKr,
      peers,
    };
  });

  const [largest] = past
    .filter(({ majorKr, isItemised }) => isItemised && majorKr > 0)
    .map(({ year, repairKr, majorKr }) => ({ year, kr: repairKr + majorKr }))
    .sort((a, b) => b.kr - a.kr);
  return {
    pricesOf,
    years,
    runningYears: recent.map(({ year }) => year),
    repairYears: past.map(({ year }) => year),
    ownWeight,
    assumesSplit:
      past.some(({ isItemised }) => !isItemised) ||
      years.some(({ peers }) => publishedRepairShare(peers) === undefined),
    spread,
    largestMajorRepair: largest ?? null,
  };
}
