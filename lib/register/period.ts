import { range } from 'd3-array';

/** A month as YYYYMM, or a whole year as YYYY00. */
export type Period = number;

/** kWh by period. */
export type Figures = Map<Period, number>;

export function toPeriod(year: number, month = 0): Period {
  return year * 100 + month;
}

export function yearOf(period: Period): number {
  return Math.floor(period / 100);
}

/** 1-12, or 0 for a whole year. */
export function monthOf(period: Period): number {
  return period % 100;
}

/** `2021` or `2022-01`. */
export function periodText(period: Period): string {
  const month = monthOf(period);
  return month ? `${yearOf(period)}-${String(month).padStart(2, '0')}` : String(yearOf(period));
}

/** The month of `2022-01` or `2022-01-31`. */
export function periodOf(date: string): Period {
  return toPeriod(Number(date.slice(0, 4)), Number(date.slice(5, 7)));
}

/** So that months can be subtracted. */
export function monthsSinceYearZero(month: Period): number {
  return 12 * yearOf(month) + monthOf(month) - 1;
}

/** A chart's axis: every month from the first to the last of those given, within the last `most` months. */
export function latestMonths(months: Period[], most: number): Period[] {
  const numbers = months.map(monthsSinceYearZero);
  const last = Math.max(...numbers);
  const first = Math.min(...numbers.filter((number) => last - number < most));
  return range(first, last + 1).map((number) => toPeriod(Math.floor(number / 12), (number % 12) + 1));
}

export interface ServiceDates {
  connectedOn?: string | null;
  decommissionedOn?: string | null;
}

/** A test of whether a turbine was in service for any part of a period. An unknown date sets no limit. */
export function inService({ connectedOn, decommissionedOn }: ServiceDates): (period: Period) => boolean {
  const first = connectedOn ? periodOf(connectedOn) : -Infinity;
  const last = decommissionedOn ? periodOf(decommissionedOn) : Infinity;
  return (period) => period <= last && (monthOf(period) ? period : period + 12) >= first;
}
