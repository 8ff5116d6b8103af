import { median, sum } from 'd3-array';
import type { Actor } from '@/lib/access/permissions';
import { loadBenchmarks } from '@/lib/comparison/load';
import type { Benchmarks } from '@/lib/comparison/own-turbine';
import { peerLevel, type PeerLevel, type PeerSource } from '@/lib/comparison/peer-level';
import { isItemised, type ReportValues } from '@/lib/costs/report';
import { excludedReports, turbineWithCosts } from '@/lib/costs/turbine-costs';
import { sumsOf } from '@/lib/investments/investment';
import { investmentsOn } from '@/lib/investments/turbine-investments';
import { priceFactor } from '@/lib/market/fixed-prices';
import { findTurbine, type Turbine } from '@/lib/register/turbine';
import { dueYear } from '@/lib/units/years';
import { visiblePerformances } from '@/lib/wind/turbine-performance';

export const MOST_TURBINES = 100;
const COST_YEARS = 5;
/** A release has one level for this age and above. */
const OLDEST_BAND_AGE = 25;

/** What the actor may see of one turbine. Amounts are in the prices of `pricesOf`, except `paidKr`. */
export interface KnownTurbine {
  turbine: Turbine;
  age: number | null;
  productionKwh: number | null;
  /** The latest year's VKP, where the turbine has fallen behind. */
  behindKwh: number | null;
  runningKr: number | null;
  administrationKr: number;
  /** The years behind `runningKr`. Without any it is the peers' level. */
  costYears: number[];
  peerSource: PeerSource['kind'];
  investmentKr: number | null;
  paidKr: number | null;
}

export interface KnownFigures {
  turbines: KnownTurbine[];
  firstYear: number;
  pricesOf: number;
  /** The peers' costs in each coming year against the first, for as long as the release has them. */
  curvePercent: number[];
}

function ageIn({ connectedOn }: Turbine, year: number): number | null {
  return connectedOn ? Math.max(0, year - Number(connectedOn.slice(0, 4))) : null;
}

function peersOf({ release, index }: Benchmarks, turbine: Turbine, year: number): PeerLevel {
  return peerLevel(release, index, { ...turbine, age: ageIn(turbine, year) });
}

export function costCurvePercent(benchmarks: Benchmarks, turbines: Turbine[], firstYear: number): number[] {
  const youngest = Math.min(OLDEST_BAND_AGE, ...turbines.map((one) => ageIn(one, firstYear) ?? Infinity));
  const levelsKr: number[] = [];
  for (let year = firstYear; year <= firstYear + OLDEST_BAND_AGE - youngest; year++) {
    const peers = turbines.map((turbine) => peersOf(benchmarks, turbine, year));
    if (peers.some(({ source }) => source.kind !== 'release')) break;
    levelsKr.push(sum(peers, ({ krPerKw }, index) => krPerKw * turbines[index]!.capacityKw!));
  }
  // One level is no curve.
  return levelsKr.length > 1 && levelsKr[0]! > 0
    ? levelsKr.map((kr) => Math.round((100 * kr) / levelsKr[0]!))
    : [];
}

/** A blank category is zero in an itemised report, and unknown in a total. */
function administrationOre(report: ReportValues): number | null {
  return isItemised(report) ? (report.administrationOre ?? 0) : null;
}

/** Null if a turbine is not in the register. */
export async function knownFigures(actor: Actor | null, gsrns: string[]): Promise<KnownFigures | null> {
  if (gsrns.length > MOST_TURBINES) return null;
  const found = (await Promise.all(gsrns.map(findTurbine))).filter((turbine) => turbine !== null);
  if (found.length < gsrns.length) return null;
  const [benchmarks, performances, excluded] = await Promise.all([
    loadBenchmarks(),
    visiblePerformances(actor, gsrns),
    excludedReports(gsrns),
  ]);
  const [firstYear, pricesOf] = [new Date().getFullYear(), Math.max(...benchmarks.index.keys())];
  const krToday = (ore: number, year: number): number =>
    (ore / 100) * priceFactor(benchmarks.index, year, pricesOf);

  async function known(turbine: Turbine): Promise<KnownTurbine> {
    const { gsrn, capacityKw } = turbine;
    const [costs, investors] = await Promise.all([
      turbineWithCosts(actor, gsrn, { withPublic: true }),
      investmentsOn(actor, gsrn),
    ]);
    const reports = (costs?.years ?? [])
      .flatMap(({ year, partYear, values }) =>
        values && !partYear && year <= dueYear() ? { ...values, year } : [],
      )
      .filter(({ year }) => !excluded.some((report) => report.gsrn === gsrn && report.year === year))
      .slice(0, COST_YEARS);
    const typicalKr = (oreOf: (report: ReportValues) => number | null): number | undefined =>
      median(reports, (report) => {
        const ore = oreOf(report);
        return ore === null ? undefined : krToday(ore, report.year);
      });
    const peers = peersOf(benchmarks, turbine, firstYear);
    const investment = investors.findLast(({ values }) => values)?.values;
    const netOre = investment ? sumsOf(investment, capacityKw).netOre : null;
    const age = ageIn(turbine, firstYear);
    const { longTerm, health } = performances.get(gsrn) ?? {};
    return {
      turbine,
      age,
      productionKwh: longTerm?.kwh || null,
      behindKwh: health?.verdict.kind === 'behind' ? health.latestKwh : null,
      runningKr: typicalKr(({ totalOre }) => totalOre) ?? (capacityKw ? peers.krPerKw * capacityKw : null),
      administrationKr: typicalKr(administrationOre) ?? 0,
      costYears: reports.map(({ year }) => year),
      peerSource: peers.source.kind,
      investmentKr: netOre === null ? null : krToday(netOre, firstYear - (age ?? 0)),
      paidKr: netOre === null ? null : netOre / 100,
    };
  }

  const turbines = await Promise.all(found.map(known));
  return { turbines, firstYear, pricesOf, curvePercent: costCurvePercent(benchmarks, found, firstYear) };
}
