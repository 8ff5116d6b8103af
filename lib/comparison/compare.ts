import { sum } from 'd3-array';
import { type Category, MAJOR_REPAIR_KR_PER_KW } from '@/lib/costs/report';
import { priceFactor } from '@/lib/market/fixed-prices';
import type { Kroner } from '@/lib/units/money';
import { fullYearsUntil, peersIn, type OwnTurbine, type OwnYear, type Benchmarks } from './own-turbine';
import type { PeerLevel } from './peer-level';

const SMOOTHED_YEARS = 5;
const LEVEL_WITHIN = { share: 0.05, kr: 500 };

/** Kroner a year: the turbine's own, and its peers' kr/kW times its capacity. */
export interface Gap {
  ownKr: Kroner;
  peerKr: Kroner;
}

type CategoryGap = Gap & { categories: Category[] };

/** The yearly mean of what comes in lumps. */
interface Smoothed extends Gap {
  /** Repair with what is merged into it, or null for the total. */
  categories: Category[] | null;
  years: number[];
}

/** One full year against the peers, in that year's prices. */
export interface Comparison {
  year: number;
  peers: PeerLevel;
  total: Gap;
  /** Null unless both the report and the peers are itemised. */
  categories: CategoryGap[] | null;
  isItemised: boolean;
  hasMajorRepair: boolean;
  /** Null until there are two years to take the mean of. */
  smoothed: Smoothed | null;
}

export function directionOf({ ownKr, peerKr }: Gap): 'above' | 'below' | 'level' {
  const tolerance = Math.max(LEVEL_WITHIN.kr, LEVEL_WITHIN.share * Math.abs(peerKr));
  if (Math.abs(ownKr - peerKr) < tolerance) return 'level';
  return ownKr > peerKr ? 'above' : 'below';
}

/** To a precision that an estimate can bear. */
export function roundedKr(kr: Kroner): number {
  const step = Math.abs(kr) < 10_000 ? 100 : 1000;
  return Math.round(kr / step) * step;
}

/** An itemised report is held against the itemised peers alone, so that the categories add up to the total. */
export function gapsOf(
  { totalKr, categoryKr }: OwnYear,
  peers: PeerLevel,
  capacityKw: number,
): Pick<Comparison, 'total' | 'categories'> {
  if (!categoryKr || !peers.categories) {
    return { total: { ownKr: totalKr, peerKr: peers.krPerKw * capacityKw }, categories: null };
  }
  const categories = peers.categories.map(({ categories, krPerKw }) => ({
    categories,
    ownKr: sum(categories, (category) => categoryKr[category]),
    peerKr: krPerKw * capacityKw,
  }));
  return { total: { ownKr: totalKr, peerKr: sum(categories, ({ peerKr }) => peerKr) }, categories };
}

/** Each year meets the peers of its own age. Years with other peers' source, or another merging, are left out. */
function smooth(
  benchmarks: Benchmarks,
  turbine: OwnTurbine,
  capacityKw: number,
  { year, peers, categories: split }: Pick<Comparison, 'year' | 'peers' | 'categories'>,
): Smoothed | null {
  const categories = split?.find((gap) => gap.categories.includes('repair'))?.categories ?? null;
  const gaps = fullYearsUntil(turbine, year).flatMap((report) => {
    if (report.year <= year - SMOOTHED_YEARS) return [];
    const then = peersIn(benchmarks, turbine, report.year);
    const all = gapsOf(report, then, capacityKw);
    const gap = categories
      ? all.categories?.find((one) => one.categories.join() === categories.join())
      : all.total;
    if (!gap || then.source.kind !== peers.source.kind) return [];
    const factor = priceFactor(benchmarks.index, report.year, year);
    return { year: report.year, ownKr: gap.ownKr * factor, peerKr: gap.peerKr * factor };
  });
  if (gaps.length < 2) return null;
  return {
    categories,
    years: gaps.map((gap) => gap.year),
    ownKr: sum(gaps, ({ ownKr }) => ownKr) / gaps.length,
    peerKr: sum(gaps, ({ peerKr }) => peerKr) / gaps.length,
  };
}

export type NoComparison = 'noReport' | 'partYear' | 'noCapacity';

export function compareYear(
  benchmarks: Benchmarks,
  turbine: OwnTurbine,
  year: number,
): Comparison | NoComparison {
  const { capacityKw } = turbine;
  const report = turbine.years.find((one) => one.year === year);
  if (!report) return 'noReport';
  if (report.isPart) return 'partYear';
  if (!capacityKw) return 'noCapacity';

  const peers = peersIn(benchmarks, turbine, year);
  const compared = { year, peers, ...gapsOf(report, peers, capacityKw) };
  return {
    ...compared,
    isItemised: report.categoryKr !== null,
    hasMajorRepair: (report.categoryKr?.repair ?? 0) > MAJOR_REPAIR_KR_PER_KW * capacityKw,
    smoothed: smooth(benchmarks, turbine, capacityKw, compared),
  };
}

/** The year to show among some that were reported: the latest full one, or else the latest. */
export function yearToShow(years: Pick<OwnYear, 'year' | 'isPart'>[]): number | undefined {
  return (years.findLast(({ isPart }) => !isPart) ?? years.at(-1))?.year;
}
