import { sum } from 'd3-array';
import { priceFactor } from '@/lib/market/fixed-prices';
import type { Kroner } from '@/lib/units/money';
import { gapsOf, type Gap } from './compare';
import { peersIn, type OwnTurbine, type OwnYear, type Benchmarks } from './own-turbine';
import type { PeerSource } from './peer-level';

export const TREND_YEARS = 10;

export interface PortfolioRow {
  turbine: OwnTurbine;
  report: OwnYear | undefined;
  /** Null without a full year's report, or without a capacity. */
  gap: (Gap & { source: PeerSource['kind'] }) | null;
}

/** `costKr` has every report. The ratios are ratios of sums over the full years. */
export interface PortfolioTotals {
  reports: number;
  costKr: Kroner;
  orePerKwh: number | null;
  krPerKw: number | null;
  peerKrPerKw: number | null;
  gap: Gap | null;
  /** How many turbines the gap covers, and how many of those are held against an outside benchmark. */
  compared: number;
  outside: number;
}

/** The turbines that ran in the year, with the one furthest above its peers first. */
export function portfolioRows(benchmarks: Benchmarks, turbines: OwnTurbine[], year: number): PortfolioRow[] {
  const excessKr = ({ gap }: PortfolioRow): number => (gap ? gap.ownKr - gap.peerKr : -Number.MAX_VALUE);
  return turbines
    .flatMap((turbine): PortfolioRow | [] => {
      const { capacityKw, connectedYear, decommissionedYear } = turbine;
      const report = turbine.years.find((one) => one.year === year);
      if (!report && (year < (connectedYear ?? year) || year > (decommissionedYear ?? year))) return [];
      if (!report || report.isPart || !capacityKw) return { turbine, report, gap: null };
      const peers = peersIn(benchmarks, turbine, year);
      return {
        turbine,
        report,
        gap: { ...gapsOf(report, peers, capacityKw).total, source: peers.source.kind },
      };
    })
    .sort((a, b) => excessKr(b) - excessKr(a));
}

export function portfolioTotals(rows: PortfolioRow[]): PortfolioTotals {
  const reports = rows.flatMap(({ report }) => report ?? []);
  const metered = reports.filter(({ isPart, productionKwh }) => !isPart && productionKwh !== null);
  const kwh = sum(metered, ({ productionKwh }) => productionKwh);
  const gaps = rows.flatMap(({ gap }) => gap ?? []);
  const kw = sum(rows, ({ gap, turbine }) => gap && turbine.capacityKw);
  const gap =
    kw > 0 ? { ownKr: sum(gaps, (one) => one.ownKr), peerKr: sum(gaps, (one) => one.peerKr) } : null;
  return {
    reports: reports.length,
    costKr: sum(reports, ({ totalKr }) => totalKr),
    orePerKwh: kwh > 0 ? (100 * sum(metered, ({ totalKr }) => totalKr)) / kwh : null,
    krPerKw: gap && gap.ownKr / kw,
    peerKrPerKw: gap && gap.peerKr / kw,
    gap,
    compared: gaps.length,
    outside: gaps.filter(({ source }) => source === 'outside').length,
  };
}

export type TrendYear = { year: number } & Pick<PortfolioTotals, 'krPerKw' | 'peerKrPerKw' | 'compared'>;

/** The years up to `lastYear`, in its prices, from the first that can be compared. */
export function portfolioTrend(
  benchmarks: Benchmarks,
  turbines: OwnTurbine[],
  lastYear: number,
): TrendYear[] {
  const trend = Array.from({ length: TREND_YEARS }, (_, offset): TrendYear => {
    const year = lastYear - TREND_YEARS + 1 + offset;
    const { krPerKw, peerKrPerKw, compared } = portfolioTotals(portfolioRows(benchmarks, turbines, year));
    const factor = priceFactor(benchmarks.index, year, lastYear);
    return {
      year,
      compared,
      krPerKw: krPerKw && krPerKw * factor,
      peerKrPerKw: peerKrPerKw && peerKrPerKw * factor,
    };
  });
  const first = trend.findIndex(({ compared }) => compared > 0);
  return first < 0 ? [] : trend.slice(first);
}
