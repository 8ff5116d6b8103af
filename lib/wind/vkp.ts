import { median, sum } from 'd3-array';
import type { ProductionSource } from '@/lib/db/generated/enums';
import { monthsSinceYearZero, periodOf, type ServiceDates } from '@/lib/register/period';

/** A period below this part of the turbine's usual VKP holds a long stop. */
const STOP_BELOW = 0.6;
/** A month above this many times the usual VKP, after empty ones, holds their production too. */
const LUMP_ABOVE = 1.6;
const LONGEST_METER_INTERVAL = 12;
const USUAL_YEARS = 10;

/** 100 is a normal wind. Months are `YYYY-MM`. */
export interface IndexValues {
  years: Map<number, number>;
  months: Map<string, number>;
}

export interface Readings {
  years: { year: number; kwh: number; source: ProductionSource | 'own' }[];
  months: { month: string; kwh: number; isShare: boolean }[];
}

/** Why a period says nothing of what the turbine makes in a normal year. */
type LeftOut = 'part' | 'noIndex' | 'share' | 'lumped' | 'stop';

export interface Corrected {
  kwh: number;
  index: number | null;
  /** For a month, as a yearly rate. */
  vkpKwh: number | null;
  leftOut: LeftOut | null;
}

export type CorrectedYear = Readings['years'][number] & Corrected;
export type CorrectedMonth = Readings['months'][number] & Corrected;

interface LongTermVkp {
  /** In a year of normal wind. */
  kwh: number;
  basis: 'months' | 'years';
  count: number;
  /** The turbine has nothing but shares of its park's total to go by. */
  fromShares: boolean;
}

export interface CorrectedProduction {
  years: CorrectedYear[];
  months: CorrectedMonth[];
  longTerm: LongTermVkp | null;
}

export function monthNumber(month: string): number {
  return monthsSinceYearZero(periodOf(month));
}

export function yearOfMonth(month: string): number {
  return Number(month.slice(0, 4));
}

function correct(
  { kwh, isShare, isPart }: { kwh: number; isShare: boolean; isPart: boolean },
  index: number | undefined,
  periodsPerYear: number,
): Corrected {
  if (!index) return { kwh, index: null, vkpKwh: null, leftOut: isPart ? 'part' : 'noIndex' };
  const leftOut = isPart ? 'part' : isShare ? 'share' : null;
  return { kwh, index, vkpKwh: (periodsPerYear * 100 * kwh) / index, leftOut };
}

/** Also true before the connection and after the decommissioning, where the register has a few figures. */
export function isPartPeriod({ connectedOn, decommissionedOn }: ServiceDates, period: string): boolean {
  return Boolean(
    (connectedOn && period <= connectedOn.slice(0, period.length)) ||
    (decommissionedOn && period >= decommissionedOn.slice(0, period.length)),
  );
}

function usualKwh(periods: Corrected[]): number | undefined {
  return median(periods, ({ kwh, vkpKwh, leftOut }) => (kwh > 0 && leftOut !== 'part' ? vkpKwh : null));
}

function isLow({ vkpKwh }: Corrected, usual: number): boolean {
  return vkpKwh !== null && vkpKwh < STOP_BELOW * usual;
}

function markStops(periods: Corrected[], usual = Infinity): void {
  for (const period of periods) if (isLow(period, usual)) period.leftOut ??= 'stop';
}

/** A meter that is read each quarter leaves empty months, and then one that holds them all. */
function markLumps(months: CorrectedMonth[], usual: number): void {
  const byNumber = new Map(months.map((month) => [monthNumber(month.month), month]));
  for (const [number, reading] of byNumber) {
    if ((reading.vkpKwh ?? 0) < LUMP_ABOVE * usual) continue;
    for (let back = 1; back < LONGEST_METER_INTERVAL; back++) {
      const earlier = byNumber.get(number - back);
      if (earlier && !isLow(earlier, usual)) break;
      reading.leftOut ??= 'lumped';
      if (!earlier) break;
      earlier.leftOut ??= 'lumped';
    }
  }
}

/** Σ production ÷ Σ index, so that a windy period weighs more than a calm one. */
export function pooledVkpKwh(periods: Corrected[], periodsPerYear: number): number {
  return (periodsPerYear * 100 * sum(periods, ({ kwh }) => kwh)) / sum(periods, ({ index }) => index);
}

function longTermOf(years: Corrected[], months: Corrected[], kind: 'share' | null): LongTermVkp | null {
  const accepted = (periods: Corrected[]): Corrected[] => periods.filter(({ leftOut }) => leftOut === kind);
  const [goodYears, goodMonths] = [accepted(years), accepted(months)];
  const fromShares = kind === 'share';
  // A few months of one season are a worse guide than whole years.
  if (goodYears.length > 0 && goodMonths.length < 12) {
    return { kwh: pooledVkpKwh(goodYears, 1), basis: 'years', count: goodYears.length, fromShares };
  }
  if (goodMonths.length === 0) return null;
  return { kwh: pooledVkpKwh(goodMonths, 12), basis: 'months', count: goodMonths.length, fromShares };
}

/** Wind-corrected production (VKP) by year, by month and in the long term. The readings come oldest first. */
export function correctProduction(
  life: ServiceDates,
  readings: Readings,
  index: IndexValues,
): CorrectedProduction {
  const years = readings.years.map((reading): CorrectedYear => {
    const { year, kwh, source } = reading;
    const isPart = isPartPeriod(life, String(year));
    return {
      ...reading,
      ...correct({ kwh, isPart, isShare: source === 'parkShare' }, index.years.get(year), 1),
    };
  });
  const months = readings.months.map((reading): CorrectedMonth => {
    const isPart = isPartPeriod(life, reading.month);
    return { ...reading, ...correct({ ...reading, isPart }, index.months.get(reading.month), 12) };
  });

  // Years go first, since it makes no difference to them how often the meter is read.
  const usual = usualKwh(years.filter(({ kwh }) => kwh > 0).slice(-USUAL_YEARS)) ?? usualKwh(months);
  markLumps(months, usual ?? Infinity);
  markStops(months, usual);
  markStops(years, usualKwh(years));
  const longTerm = longTermOf(years, months, null) ?? longTermOf(years, months, 'share');
  return { years, months, longTerm: longTerm && longTerm.kwh > 0 ? longTerm : null };
}
