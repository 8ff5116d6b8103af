import { median } from 'd3-array';
import { baselineOf, type Baseline } from './health-baseline';
import type { ModelYear } from './peers';
import {
  monthNumber,
  pooledVkpKwh,
  yearOfMonth,
  type CorrectedMonth,
  type CorrectedProduction,
  type CorrectedYear,
} from './vkp';

const HOUSEHOLD_KW = 25;
/** The smallest shortfall worth a word, and how many times the turbine's own scatter an alarm takes. */
const SHORTFALL = 0.1;
const SCATTERS = 2;
/** Once a turbine is behind, this smaller shortfall shows when it began and that it is not over. */
const LINGERING = 0.05;
const STANDSTILL_BELOW = 0.02;
const LATEST_MONTHS = 3;
const FEWEST_RECENT_MONTHS = 9;
const FEWEST_PAST_YEARS = { months: 2, years: 3 };
const CURRENT_FOR_MONTHS = 18;
const BAD_MONTH_BELOW = 0.8;

export interface Subject {
  capacityKw: number | null;
  decommissionedOn: string | null;
  jointlyMeteredYears: number[];
}

type NoVerdict = 'decommissioned' | 'household' | 'shared' | 'noIndex' | 'thin' | 'erratic';

/** `shortfall` is a part of the expected production, and `kwhPerYear` the same in a year of normal wind. */
type Finding =
  | { kind: 'healthy' }
  | { kind: 'withPeers'; shortfall: number }
  | { kind: 'dip'; shortfall: number; kwhPerYear: number }
  | { kind: 'behind'; shortfall: number; kwhPerYear: number; sinceYear: number }
  | { kind: 'stopped' };

/** `until` is the last month judged. Unless it `isCurrent`, the finding is history. */
export type Verdict =
  { kind: 'unknown'; reason: NoVerdict } | (Finding & { until: string; isCurrent: boolean });

export interface Health {
  verdict: Verdict;
  /** VKP in the years before the latest. */
  normalKwh: number | null;
  /** VKP in the latest twelve months or full year. */
  latestKwh: number | null;
  /** Full years, each over the turbine's normal, and the same for its model. */
  years: { year: number; own: number; peers: number | null }[];
  badMonths: { month: string; kwh: number; expectedKwh: number }[];
  /** The months among which the bad ones were sought. */
  measuredMonths: number;
}

type Measured<Period> = Period & { vkpKwh: number };

/** The periods that tell how the turbine itself ran, stops included. */
function measured<Period extends CorrectedYear | CorrectedMonth>(periods: Period[]): Measured<Period>[] {
  return periods.filter((period): period is Measured<Period> => !period.leftOut || period.leftOut === 'stop');
}

/** What the verdict is about: the last twelve months where they are the newest figures, else the last two years. */
interface Recent {
  basis: 'months' | 'years';
  firstYear: number;
  until: string;
  vkpKwh: number;
  periods: { year: number; vkpKwh: number }[];
}

function recentOf(years: Measured<CorrectedYear>[], months: Measured<CorrectedMonth>[]): Recent | null {
  const [lastYear, lastMonth] = [years.at(-1), months.at(-1)];
  if (!lastYear) return null;
  const yearEnd = `${lastYear.year}-12`;
  if (lastMonth && lastMonth.month >= yearEnd) {
    const until = lastMonth.month;
    const latest = months.filter(({ month }) => monthNumber(until) - monthNumber(month) < 12);
    if (latest.length >= FEWEST_RECENT_MONTHS) {
      const periods = latest.map(({ month, vkpKwh }) => ({ year: yearOfMonth(month), vkpKwh }));
      const firstYear = Math.min(...periods.map(({ year }) => year));
      return { basis: 'months', firstYear, until, vkpKwh: pooledVkpKwh(latest, 12), periods };
    }
  }
  const firstYear = lastYear.year - 1;
  const periods = years.filter(({ year }) => year >= firstYear);
  return { basis: 'years', firstYear, until: yearEnd, vkpKwh: lastYear.vkpKwh, periods };
}

/** Each year's VKP while the turbine ran: where the months show a stop, it is taken out. */
function runningYears(years: Measured<CorrectedYear>[], months: CorrectedMonth[]): Recent['periods'] {
  return years.map(({ year, vkpKwh }) => {
    const running = months.filter(({ month, leftOut }) => !leftOut && yearOfMonth(month) === year);
    return { year, vkpKwh: running.length > 6 ? Math.max(vkpKwh, pooledVkpKwh(running, 12)) : vkpKwh };
  });
}

/** The shortfall that lasts. A stop that is over moves neither the median month nor the better of two years. */
function lastingShortfall(recent: Recent, running: Recent['periods'], baseline: Baseline): number {
  if (recent.basis === 'years') {
    const shortfalls = running.filter(({ year }) => year >= recent.firstYear).map(baseline.shortfallOf);
    return shortfalls.length < 2 ? 0 : Math.min(...shortfalls);
  }
  const shortfalls = recent.periods.map(baseline.shortfallOf);
  const hasRecovered = (median(shortfalls.slice(-LATEST_MONTHS)) ?? 0) < LINGERING;
  return hasRecovered ? 0 : (median(shortfalls) ?? 0);
}

function standsStill({ months }: CorrectedProduction, recent: Recent, normalKwh: number): boolean {
  const isIdle = ({ kwh }: CorrectedMonth): boolean => kwh < (STANDSTILL_BELOW * normalKwh) / 12;
  if (!months.filter(({ month }) => month > recent.until).every(isIdle)) return false;
  if (recent.vkpKwh < STANDSTILL_BELOW * normalKwh) return true;
  // Behind a meter that is seldom read, empty months are no news.
  const isReadMonthly = months.slice(-24).every(({ leftOut }) => leftOut !== 'lumped');
  return recent.basis === 'months' && isReadMonthly && months.slice(-LATEST_MONTHS).every(isIdle);
}

function findingOf(recent: Recent, running: Recent['periods'], baseline: Baseline): Finding | 'erratic' {
  const lastYear = yearOfMonth(recent.until);
  const shortfall = baseline.shortfallOf({ year: lastYear, vkpKwh: recent.vkpKwh });
  if (shortfall < SHORTFALL) {
    const belowNormal = 1 - recent.vkpKwh / baseline.normalKwh;
    return belowNormal < SHORTFALL ? { kind: 'healthy' } : { kind: 'withPeers', shortfall: belowNormal };
  }
  const loss = { shortfall, kwhPerYear: shortfall * baseline.expectedKwh(lastYear) };
  const lasting = lastingShortfall(recent, running, baseline);
  if (lasting < SHORTFALL) return { kind: 'dip', ...loss };
  if (lasting < SCATTERS * baseline.scatter) return 'erratic';

  const isBehind = (year: number): boolean =>
    running.some((each) => each.year === year && baseline.shortfallOf(each) >= LINGERING);
  let sinceYear = recent.firstYear;
  while (isBehind(sinceYear - 1)) sinceYear--;
  return { kind: 'behind', ...loss, sinceYear };
}

function obstacleOf(turbine: Subject, { years, months }: CorrectedProduction): NoVerdict | null {
  if (turbine.capacityKw !== null && turbine.capacityKw <= HOUSEHOLD_KW) return 'household';
  const [year, month] = [years.at(-1), months.at(-1)];
  if (year && (year.source === 'parkShare' || isJoint(turbine, year))) return 'shared';
  if (month?.isShare && year?.source !== 'own') return 'shared';
  return years.length > 0 && years.every(({ index }) => index === null) ? 'noIndex' : null;
}

/** Whether a year's figure is a part of what a meter behind several turbines showed. */
export function isJoint(
  { jointlyMeteredYears }: Pick<Subject, 'jointlyMeteredYears'>,
  { year, source }: Pick<CorrectedYear, 'year' | 'source'>,
): boolean {
  return source !== 'own' && jointlyMeteredYears.includes(year);
}

function badMonthsOf(months: Measured<CorrectedMonth>[], normalKwh: number): Health['badMonths'] {
  return months
    .filter(({ vkpKwh }) => vkpKwh < BAD_MONTH_BELOW * normalKwh)
    .map(({ month, kwh, index }) => ({ month, kwh, expectedKwh: (normalKwh * (index ?? 0)) / 1200 }));
}

/** Judges a turbine by its own past and by how its model has done since. `today` is `YYYY-MM-DD`. */
export function assessHealth(
  turbine: Subject,
  production: CorrectedProduction,
  peers: ModelYear[],
  today: string,
): Health {
  const unknown = (reason: NoVerdict): Verdict => ({
    kind: 'unknown',
    reason: turbine.decommissionedOn ? 'decommissioned' : reason,
  });
  const nothing = { normalKwh: null, latestKwh: null, years: [], badMonths: [], measuredMonths: 0 };
  const obstacle = obstacleOf(turbine, production);
  if (obstacle) return { ...nothing, verdict: unknown(obstacle) };

  const years = measured(production.years).filter((year) => !isJoint(turbine, year));
  const months = measured(production.months).filter(
    ({ month }) => !turbine.jointlyMeteredYears.includes(yearOfMonth(month)),
  );
  const recent = recentOf(years, months);
  const running = runningYears(years, months);
  const past = running.filter(({ year, vkpKwh }) => vkpKwh > 0 && recent && year < recent.firstYear);
  if (!recent || past.length < FEWEST_PAST_YEARS[recent.basis]) {
    return { ...nothing, verdict: unknown('thin') };
  }

  const baseline = baselineOf(past, peers);
  const { normalKwh, peerLevel } = baseline;
  const finding = standsStill(production, recent, normalKwh)
    ? ({ kind: 'stopped' } as const)
    : findingOf(recent, running, baseline);
  const isCurrent = monthNumber(today) - monthNumber(recent.until) <= CURRENT_FOR_MONTHS;
  const isJudged = finding !== 'erratic' && !turbine.decommissionedOn;
  return {
    verdict: isJudged ? { ...finding, until: recent.until, isCurrent } : unknown('erratic'),
    normalKwh,
    latestKwh: recent.vkpKwh,
    years: years.map(({ year, vkpKwh }) => ({ year, own: vkpKwh / normalKwh, peers: peerLevel(year) })),
    badMonths: badMonthsOf(months, normalKwh),
    measuredMonths: months.length,
  };
}
