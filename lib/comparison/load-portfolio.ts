import type { Actor } from '@/lib/access/permissions';
import { heldYears, type HeldYear } from '@/lib/costs/held-years';
import type { Holding } from '@/lib/costs/holdings';
import type { Format } from '@/lib/i18n/format';
import { parksOf } from '@/lib/owners/parks';
import { plainTurbineName } from '@/lib/register/turbine-name';
import { dueYear } from '@/lib/units/years';
import { parkHealth } from '@/lib/wind/park-health';
import { healthVerdicts } from '@/lib/wind/turbine-performance';
import { loadBenchmarks, ownTurbines } from './load';
import { portfolioRows, portfolioTrend, TREND_YEARS, type TrendYear } from './portfolio';
import type { Member } from './portfolio-lines';

export interface Portfolio {
  year: number;
  /** Those that can be chosen: the due year, and all that have figures. */
  years: number[];
  /** From ten years before the one that is shown, until now. */
  held: HeldYear[];
  members: Member[];
  trend: TrendYear[];
  /** The turbines of the year that have not been taken down. */
  running: string[];
}

/** The asked-for year if it has figures, or else the latest ended one that has a report, or else the due year. */
export async function loadPortfolio(
  actor: Actor,
  holdings: Holding[],
  askedYear: number | undefined,
  format: Format,
): Promise<Portfolio> {
  const due = dueYear();
  const ownerIds = [...new Set(holdings.map(({ ownerId }) => ownerId))];
  const gsrns = holdings.map(({ gsrn }) => gsrn);
  const reported = [...new Set(holdings.flatMap(({ reportedYears }) => reportedYears))].sort((a, b) => a - b);
  const usual = reported.findLast((one) => one <= due) ?? due;
  const fromYear = (askedYear && reported.includes(askedYear) ? askedYear : usual) - TREND_YEARS + 1;
  const parks = await parksOf(actor, { ownerId: { in: ownerIds } });
  const lone = holdings.flatMap(({ gsrn, parkId }) => (parkId ? [] : gsrn));
  const [held, turbines, benchmarks, health, verdicts] = await Promise.all([
    heldYears(actor, { ownerIds, fromYear }),
    ownTurbines(actor, gsrns, { ownerIds, fromYear }),
    loadBenchmarks(),
    parkHealth(actor, parks),
    healthVerdicts(actor, lone),
  ]);
  const years = [...new Set([...reported, due, ...held.flatMap(({ open, year }) => (open ? year : []))])];
  const year = years.find((one) => one === askedYear) ?? usual;

  const ofYear = new Map(held.filter((one) => one.year === year).map((one) => [one.gsrn, one]));
  const rows = portfolioRows(benchmarks, turbines, year).filter(({ turbine }) => ofYear.has(turbine.gsrn));
  const gaps = new Map(rows.map(({ turbine, gap }) => [turbine.gsrn, gap]));
  const judged = new Map(parks.map(({ id, name }) => [id, { id, name, verdict: health.verdicts.get(id) }]));
  const members = holdings.map((holding): Member => {
    const { gsrn, ownerId, reportedYears, missingYears } = holding;
    const own = ofYear.get(gsrn)?.ownerId === ownerId ? ofYear.get(gsrn) : undefined;
    const isStillHeld = Math.max(...reportedYears, ...missingYears) >= due;
    return {
      holding,
      name: plainTurbineName(holding, format) || gsrn,
      park: judged.get((own ?? holding).parkId ?? ''),
      parkToday: judged.get(holding.parkId ?? ''),
      held: own,
      gap: (own && gaps.get(gsrn)) ?? null,
      verdict: isStillHeld ? (verdicts.get(gsrn) ?? health.turbines.get(gsrn)?.health.verdict) : undefined,
    };
  });
  return {
    year,
    years,
    held,
    members,
    trend: portfolioTrend(benchmarks, turbines, Math.min(year, due)),
    running: rows.flatMap(({ turbine }) => (turbine.decommissionedYear === null ? turbine.gsrn : [])),
  };
}
