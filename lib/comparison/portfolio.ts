import { sum } from 'd3-array';
import { priceFactor } from '@/lib/market/fixed-prices';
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

/** Ratios of sums over the turbines that can be compared, of which there are `compared`. */
export interface TrendYear {
  year: number;
  krPerKw: number | null;
  peerKrPerKw: number | null;
  compared: number;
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

/** The years up to `lastYear`, in its prices, from the first that can be compared. */
export function portfolioTrend(
  benchmarks: Benchmarks,
  turbines: OwnTurbine[],
  lastYear: number,
): TrendYear[] {
  const trend = Array.from({ length: TREND_YEARS }, (_, offset): TrendYear => {
    const year = lastYear - TREND_YEARS + 1 + offset;
    const rows = portfolioRows(benchmarks, turbines, year).filter(({ gap }) => gap);
    const kw = sum(rows, ({ turbine }) => turbine.capacityKw);
    const factor = priceFactor(benchmarks.index, year, lastYear);
    const perKw = (side: keyof Gap): number | null =>
      kw > 0 ? (sum(rows, ({ gap }) => gap?.[side]) / kw) * factor : null;
    return { year, compared: rows.length, krPerKw: perKw('ownKr'), peerKrPerKw: perKw('peerKr') };
  });
  const first = trend.findIndex(({ compared }) => compared > 0);
  return first < 0 ? [] : trend.slice(first);
}
