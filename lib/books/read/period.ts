import { inferDateOrder, parseDate, parsePeriod } from '@/lib/sheets/dates';
import { normaliseHeader } from '@/lib/sheets/headers';

/** The time that figures cover, as far as the file says. Days are `YYYY-MM-DD`. */
export interface Period {
  /** The year in which it ends. */
  year: number;
  from?: string;
  to?: string;
  /** Written like `2023/24`. */
  straddles?: boolean;
}

const MONTH = '\\b(?:jan|feb|mar|apr|ma[jy]|jun|jul|aug|sep|o[kc]t|nov|dec)[a-z]{0,6}\\.?';
const YEAR = '(?:19|20)\\d\\d';
const DAY = '\\d\\d?(?:st|nd|rd|th|\\.)?';
const DATE = new RegExp(
  `(?<!\\d)(?:${YEAR}-\\d\\d-\\d\\d|\\d\\d?([./-])\\d\\d?(?:\\1(?:${YEAR}|\\d\\d)|[ -]${YEAR})|${DAY}[ -]${MONTH}[ -]${YEAR}|${MONTH} ${DAY},? ${YEAR})(?!\\d)`,
  'gi',
);
const UNTIL = ' ?(?:[-–—]|til|to|\\.\\.) ?';
/** The start of `1. juli - 31. december 2024`, which leaves its year to the end. */
const YEARLESS_START = new RegExp(
  `(?<![\\d./-])(\\d\\d?[./]\\d\\d?\\.?|${DAY} ${MONTH}|${MONTH} ${DAY})${UNTIL}$`,
  'i',
);
const MONTHS = new RegExp(`(?:(${MONTH})(?: (${YEAR}))?${UNTIL})?(${MONTH}),? (${YEAR})`, 'i');
const TWO_YEARS = new RegExp(`(?<!\\d)(${YEAR}) ?[/–-] ?(?:20)?(\\d\\d)(?!\\d)`);
const ONE_YEAR = new RegExp(`(?<!\\d)${YEAR}(?!\\d)`, 'g');
const PRINT_DATE =
  /(?:udskrevet|udskrift(?:sdato)?|printed|genereret|generated|eksporteret|exported|oprettet|created|dannet)\D{0,20}[\d./-]+(?: [a-z]+\.? \d{4})?/gi;
const ABOUT_THE_ACCOUNTS =
  /balance|period|regnskab|resultat|datofilter|date filter|\b(?:aar|year|pr|per|as at|as of|fra|from)\b/;

function byDates(text: string): Period | null {
  const matches = [...text.matchAll(DATE)].slice(0, 2);
  const order = inferDateOrder(matches.map(([date]) => date));
  const read = (date: string): string | undefined => {
    const day = parseDate(date, order);
    return (day.ok && day.value) || undefined;
  };
  const [first, second] = matches.map(([date]) => read(date));
  if (!first) return null;
  const to = second && second > first ? second : first;
  const year = Number(to.slice(0, 4));
  if (to !== first) return { year, from: first, to };
  const start = YEARLESS_START.exec(text.slice(0, matches[0]?.index))?.[1];
  const from = [year, year - 1]
    .map((each) => start && read(`${start} ${each}`))
    .find((day) => day && day < to);
  return { year, from, to };
}

function byMonths(text: string): Period | null {
  const [, firstMonth, firstYear, lastMonth, lastYear] = MONTHS.exec(text) ?? [];
  const end = parsePeriod(`${lastMonth} ${lastYear}`);
  if (!end?.month) return null;
  const start = parsePeriod(`${firstMonth} ${firstYear ?? lastYear}`);
  const day = (year: number, month: number, date: number): string =>
    new Date(Date.UTC(year, month - 1, date)).toISOString().slice(0, 10);
  const from = start?.month
    ? day(!firstYear && start.month > end.month ? start.year - 1 : start.year, start.month, 1)
    : undefined;
  return { year: end.year, from, to: day(end.year, end.month + 1, 0) };
}

function byYears(text: string): Period | null {
  const [, first, second] = TWO_YEARS.exec(text) ?? [];
  if ((Number(first) + 1) % 100 === Number(second)) return { year: Number(first) + 1, straddles: true };
  const years = text.match(ONE_YEAR);
  return years ? { year: Math.max(...years.map(Number)) } : null;
}

export function periodIn(text: string): Period | null {
  return byDates(text) ?? byMonths(text) ?? byYears(text);
}

/** Neither the day of printing nor the year in `Møllelauget af 1996` is the accounts' period. */
export function periodInTitle(lines: string[]): Period | null {
  const periods = lines.flatMap((line) => {
    const text = line
      .replace(/\s+/g, ' ')
      .replace(PRINT_DATE, '')
      .replace(/\b(?:af|anno|cvr\S*) [\d ]{4,}/gi, '');
    const period = periodIn(text);
    const isStated = ABOUT_THE_ACCOUNTS.test(normaliseHeader(text)) || /^[\d/ ]{4,9}$/.test(text);
    return period && (period.from || isStated || period.to?.endsWith('12-31')) ? [period] : [];
  });
  return periods.find(({ from }) => from) ?? periods.find(({ to }) => to) ?? periods[0] ?? null;
}

export function isCalendarYear({ from, to, straddles }: Period): boolean {
  if (from) return from.endsWith('01-01') && to === `${from.slice(0, 4)}-12-31`;
  return to ? to.endsWith('12-31') : !straddles;
}
