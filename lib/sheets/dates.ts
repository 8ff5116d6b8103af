import { cellText } from './headers';
import { parsed, unreadable, type Parsed } from './parsed';
import type { Cell } from './workbook';

export type DateOrder = 'dmy' | 'mdy';

export interface Period {
  year: number;
  /** 1 is January. */
  month?: number;
}

const MONTH_NAMES = [
  'januar january',
  'februar february',
  'marts march',
  'april',
  'maj may',
  'juni june',
  'juli july',
  'august',
  'september',
  'oktober october',
  'november',
  'december',
].map((names) => names.split(' '));

const DAY_MS = 86_400_000;
const EXCEL_EPOCH_MS = Date.UTC(1899, 11, 30);
const LONGEST_DATE = 60;
const TIME_OF_DAY =
  /(?:t|,? (?:kl\.? )?)\d{1,2}(?::\d\d(?::\d\d(?:[.,]\d+)?)?|(?<=\d{4},? (?:kl\.? )?\d\d?)(?:\.\d\d){1,2}) ?(?:[ap]m)? ?(?:z|utc|[+-]\d\d:?\d\d)?$/;
const WEEKDAY = /^(?:[a-zø]+(?:dag|day)|mon|tue|wed|thu|fri|sat|sun),? (?:den |d\. )?/;

/** The day of a serial number in Excel's 1900 system. */
export function serialToDate(serial: number): string {
  // Half a second is added because a computed midnight can fall just short.
  return new Date(EXCEL_EPOCH_MS + serial * DAY_MS + 500).toISOString().slice(0, 10);
}

/** The numbers and words of a date, without its weekday and time. */
function partsOf(text: string): string[] {
  if (text.length > LONGEST_DATE) return [];
  return text
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(TIME_OF_DAY, '')
    .replace(WEEKDAY, '')
    .replace(/(?<=\d)(?:st|nd|rd|th)\b/, '')
    .split(/[ ,./'_\u2010-\u2015-]+|(?<=[a-z])(?=\d)|(?<=\d)(?=[a-z])/)
    .filter(Boolean);
}

function namedMonth(word: string): number | undefined {
  if (word.length < 3) return undefined;
  return MONTH_NAMES.findIndex((names) => names.some((name) => name.startsWith(word))) + 1 || undefined;
}

function smallNumber(part: string): number {
  return /^\d\d?$/.test(part) ? Number(part) : NaN;
}

function monthOf(part: string): number {
  return namedMonth(part) ?? smallNumber(part);
}

/** Two digits mean 1970-2069: the register's oldest turbines are from the 1970s. */
function yearOf(part: string): number {
  if (/^\d\d$/.test(part)) return Number(part) + (Number(part) < 70 ? 2000 : 1900);
  return /^(?:19|20)\d\d$|^2100$/.test(part) ? Number(part) : NaN;
}

function isoDate(year: number, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.toISOString().slice(0, 10) : undefined;
}

function readDate(text: string, order: DateOrder): string | undefined {
  const parts = /^(\d{4})(\d\d)(\d\d)$/.exec(text)?.slice(1) ?? partsOf(text);
  if (parts.length !== 3) return undefined;
  const [first = '', second = '', third = ''] = parts;
  if (/^\d{4}$/.test(first)) return isoDate(yearOf(first), monthOf(second), smallNumber(third));
  const monthFirst = namedMonth(first) || (order === 'mdy' && !namedMonth(second));
  const [day, month] = monthFirst ? [second, first] : [first, second];
  return isoDate(yearOf(third), monthOf(month), smallNumber(day));
}

/** Day first, as in Denmark, unless more of the column's dates make sense only with the month first. */
export function inferDateOrder(cells: Iterable<Cell | undefined>): DateOrder {
  let monthFirstLead = 0;
  for (const cell of cells) {
    if (typeof cell !== 'string' || /^\d{4}/.test(cell)) continue;
    if (readDate(cell, 'mdy')) monthFirstLead++;
    if (readDate(cell, 'dmy')) monthFirstLead--;
  }
  return monthFirstLead > 0 ? 'mdy' : 'dmy';
}

/** The day as `YYYY-MM-DD`. A time of day is dropped as written, never moved between zones. */
export function parseDate(cell: Cell | undefined, order: DateOrder): Parsed<string | null> {
  if (cell && typeof cell === 'object') return parsed(cell.date);
  const text = cellText(cell);
  if (text === null || /^[-–—]+$/.test(text)) return parsed(null);
  // Five digits only, so that a bare year is not taken for a day in 1905.
  if (/^[1-6]\d{4}(?:[.,]\d+)?$/.test(text)) return parsed(serialToDate(Number(text.replace(',', '.'))));
  const date = readDate(text, order);
  return date ? parsed(date) : unreadable('notADate', text);
}

function monthPeriod(year: number, month: number): Period | null {
  return year && month >= 1 && month <= 12 ? { year, month } : null;
}

/** The year or the month that a column's header names. */
export function parsePeriod(cell: Cell | undefined): Period | null {
  const text = cellText(cell) ?? '';
  const year = /^(\d{4})(?:[.,]0+)?$/.exec(text)?.[1];
  if (year) return yearOf(year) ? { year: Number(year) } : null;
  if (typeof cell === 'number') return null;

  const parts = partsOf(text.replace(/(?<=^\d{4})m(?=\d)/i, '-'));
  if (parts.length === 2) {
    const [first = '', second = ''] = parts;
    if (/^\d{4}[.,]\d$|^\d+,\d+$/.test(text)) return null;
    if (/^\d{4}$/.test(first) || namedMonth(second)) return monthPeriod(yearOf(first), monthOf(second));
    return namedMonth(first) || second.length === 4 ? monthPeriod(yearOf(second), monthOf(first)) : null;
  }

  // A month's header is as a rule its first day, which tells 01-02-2022 from 2/1/2022.
  const dates = [readDate(text, 'dmy'), readDate(text, 'mdy')].filter((date) => date !== undefined);
  const date = dates.find((candidate) => candidate.endsWith('-01')) ?? dates[0];
  return date && parts.length === 3 ? monthPeriod(Number(date.slice(0, 4)), Number(date.slice(5, 7))) : null;
}

/** A calendar year, also when it is formatted as an amount (`2.020`) or given by its first or last day. */
export function yearIn(cell: Cell | undefined): number | undefined {
  const text = cellText(cell) ?? '';
  const digits = /^(?:år |year |')?([12])[.,\s]?(\d{3})(?:[.,]0{1,2})?$/i.exec(text)?.slice(1).join('');
  const year = Number(digits ?? yearOfFirstOrLastDay(text));
  return year >= 1970 && year <= 2100 ? year : undefined;
}

function yearOfFirstOrLastDay(text: string): string | undefined {
  if (!/\d\D+\d+\D+\d/.test(text)) return undefined;
  const date = parseDate(text, /^12\D31/.test(text) ? 'mdy' : 'dmy');
  return date.ok ? /^(\d{4})-(?:01-01|12-31)$/.exec(date.value ?? '')?.[1] : undefined;
}
