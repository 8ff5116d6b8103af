import { TIME_ZONE } from '@/lib/units/years';
import type { Locale } from './locale';

const UNKNOWN = '–';

type Maybe<T> = T | null | undefined;

export interface Format {
  /** With exactly `decimals` decimals. Like the others, it gives a dash for what is unknown. */
  number(value: Maybe<number>, decimals?: number): string;
  /** With as many decimals as the value needs, up to `decimals`. */
  upTo(value: Maybe<number>, decimals: number): string;
  /** Øre as kroner, with decimals only where there are øre. */
  kroner(ore: Maybe<number>): string;
  /** 0.25 as 25%. */
  percent(share: Maybe<number>, decimals?: number): string;
  /** A calendar day, `YYYY-MM-DD`. */
  date(day: Maybe<string>): string;
  /** A calendar month, `YYYY-MM`. */
  month(month: string): string;
  /** The short name of month 1-12. */
  monthName(month: number): string;
  /** An instant, in Danish time. */
  dateTime(instant: Date | string): string;
}

function createFormat(tag: string): Format {
  const numberFormats = new Map<string, Intl.NumberFormat>();
  const formatNumber = (value: Maybe<number>, least: number, most: number, percent = false): string => {
    if (value == null || !Number.isFinite(value)) return UNKNOWN;
    const key = `${least} ${most} ${percent}`;
    const format =
      numberFormats.get(key) ??
      new Intl.NumberFormat(tag, {
        style: percent ? 'percent' : 'decimal',
        minimumFractionDigits: least,
        maximumFractionDigits: most,
        signDisplay: 'negative',
      });
    numberFormats.set(key, format);
    return format.format(value);
  };
  const days = new Intl.DateTimeFormat(tag, { dateStyle: 'long', timeZone: 'UTC' });
  const months = new Intl.DateTimeFormat(tag, { month: 'long', year: 'numeric', timeZone: 'UTC' });
  const monthNames = new Intl.DateTimeFormat(tag, { month: 'short', timeZone: 'UTC' });
  const instants = new Intl.DateTimeFormat(tag, {
    dateStyle: 'medium',
    timeStyle: 'short',
    timeZone: TIME_ZONE,
  });

  return {
    number: (value, decimals = 0) => formatNumber(value, decimals, decimals),
    upTo: (value, decimals) => formatNumber(value, 0, decimals),
    kroner: (ore) => (ore == null ? UNKNOWN : formatNumber(ore / 100, ore % 100 === 0 ? 0 : 2, 2)),
    percent: (share, decimals = 0) => formatNumber(share, decimals, decimals, true),
    date: (day) => (day ? days.format(new Date(day)) : UNKNOWN),
    month: (month) => months.format(new Date(`${month}-01`)),
    monthName: (month) => monthNames.format(Date.UTC(2000, month - 1)),
    dateTime: (instant) => instants.format(new Date(instant)),
  };
}

const formats: Partial<Record<Locale, Format>> = {};

export function formatFor(locale: Locale): Format {
  return (formats[locale] ??= createFormat(locale === 'da' ? 'da-DK' : 'en-GB'));
}

/** The instant at which a day (`YYYY-MM-DD`), or one some days later, begins in Denmark. */
export function startOfDay(day: string, daysLater = 0): Date | undefined {
  const utc = Date.parse(day) + daysLater * 24 * 3600_000;
  if (!/^\d{4}-\d\d-\d\d$/.test(day) || Number.isNaN(utc)) return undefined;
  const hoursAhead = Number(new Date(utc).toLocaleString('en-GB', { hour: 'numeric', timeZone: TIME_ZONE }));
  return new Date(utc - hoursAhead * 3600_000);
}
