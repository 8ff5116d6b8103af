// A trial balance is read in four stages:
// 1. `table` finds the header and the columns that name the accounts, and `amount-columns` the year's amounts.
// 2. `entries` reads each row as a heading or an amount.
// 3. `subtotals` tells the sums from the accounts.
// 4. `suggest` gives each account a cost category, or a reason to leave it out.
// `../plan-booking` then applies the user's choices and splits the accounts among turbines, as a cost sheet.
import type { Locale } from '@/lib/i18n/locale';
import { warning, type Problem, type ProblemCode } from '@/lib/i18n/problem';
import { looksLikeGsrn } from '@/lib/sheets/gsrn';
import { cellText, columnLabel, normaliseHeader } from '@/lib/sheets/headers';
import type { Sheet, Workbook } from '@/lib/sheets/workbook';
import {
  findAmountColumns,
  isPartOfYear,
  likeliestColumns,
  periodOfColumn,
  type AmountColumn,
} from './amount-columns';
import { readEntries, type Entry } from './entries';
import { meaningOf } from './names';
import { isCalendarYear, periodInTitle, type Period } from './period';
import { findSubtotals, type Subtotals } from './subtotals';
import { suggest, type Verdict } from './suggest';
import { findAccountTable, type Table } from './table';

/** An account or a subtotal. Exactly one of `suggestion` and `leftOut` is set. */
export interface AccountLine extends Omit<Verdict, 'entry'> {
  /** The number and the normalised name: unique in the file, and the same from year to year. */
  key: string;
  row: number;
  number: string | null;
  name: string;
}

export interface TrialBalance {
  /** The text above the table, where the company's name stands: a line for each row. */
  title: string;
  year: number | null;
  /** A debit column and its credit column are one candidate, with the debit column's index. */
  amountColumns: { index: number; header: string }[];
  amountColumn: number;
  lines: AccountLine[];
  problems: Problem[];
}

export interface TrialBalanceOptions {
  /** For numbers that the file itself leaves open. */
  numberLocale?: Locale;
  /** The `index` of one of `amountColumns`. Any other is ignored. */
  amountColumn?: number;
}

/** Far more than any chart of accounts. */
const MOST_ROWS = 10_000;
const MOST_PROBLEMS = 200;
const REPORT_NAME = /saldobalance|raabalance|proevebalance|saldoliste|trial ?balance/;
const POSTINGS_HEADER = /^(?:bilag|voucher)/;

/** A cost sheet may have numbers in front of its names too, but they are years or count 1, 2, 3. */
function isTrialBalance(table: Table, columns: AmountColumn[], entries: Entry[], heading: string): boolean {
  if (table.rest.some(({ words }) => POSTINGS_HEADER.test(words))) return false;
  const lines = entries.filter(({ ore }) => ore !== null);
  const numbers = lines.flatMap(({ number }) => (number ? [Number(number.replace(/\D/g, ''))] : []));
  const signs = [
    numbers.length > 0,
    /konto|account/.test((table.number ?? table.name).words),
    columns.some(({ words }) => /saldo|balance/.test(words)),
  ];
  const saysSo =
    REPORT_NAME.test(normaliseHeader(heading)) ||
    columns.some(({ credit }) => credit?.words) ||
    signs.filter(Boolean).length > 1;
  if (saysSo) return lines.length > 0;
  const mayBeYear = (number: number): boolean => !table.number?.words && number >= 1977 && number <= 2060;
  const hasAccountNumbers =
    numbers.length > 1 && numbers.some((number) => number >= 100 && !mayBeYear(number));
  return hasAccountNumbers && lines.some(({ words }) => meaningOf(words));
}

function periodProblems(period: Period | null): Problem[] {
  if (!period || isCalendarYear(period)) return [];
  const { from, to, year } = period;
  const days = from && to ? (Date.parse(to) - Date.parse(from)) / 86_400_000 + 1 : undefined;
  if (days && days < 365) return [warning('ledgerPartYear', { values: { days } })];
  return [
    warning(to && !from ? 'ledgerEndsMidYear' : 'ledgerNotCalendarYear', { values: { year: String(year) } }),
  ];
}

function headerOf({ column, header }: AmountColumn): string {
  return header || columnLabel(column.index, null);
}

/** A tie is harmless where the other columns are empty or say the same. */
function tieProblems(chosen: AmountColumn, likeliest: AmountColumn[]): Problem[] {
  const figuresOf = ({ column, credit }: AmountColumn): string =>
    [...column.cells, ...(credit?.cells ?? [])].filter((cell) => /[1-9]/.test(String(cell))).join(' ');
  const rival = likeliest.find((other) => figuresOf(other) && figuresOf(other) !== figuresOf(chosen));
  if (!rival || !likeliest.includes(chosen)) return [];
  return [warning('ledgerColumnsTie', { values: { header: headerOf(chosen), other: headerOf(rival) } })];
}

function subtotalProblems({ inferred, unproven, misnamed }: Subtotals): Problem[] {
  const about = (code: ProblemCode, entries: Entry[]): Problem[] =>
    entries.map(({ row, name }) => warning(code, { row, values: { name } }));
  return [
    ...about('ledgerSubtotalInferred', inferred),
    ...about('ledgerTotalUnproven', unproven),
    ...about('ledgerTotalNameCounted', misnamed),
  ];
}

function linesOf(verdicts: Verdict[]): AccountLine[] {
  const seen = new Map<string, number>();
  return verdicts.map(({ entry: { row, number, name, words }, ...verdict }) => {
    // A spreadsheet drops leading zeros, and some names carry the year.
    const key = [number?.replace(/\D/g, '').replace(/^0+(?=\d)/, ''), words.replace(/ (?:19|20)\d\d\b/g, '')]
      .filter(Boolean)
      .join(' ');
    const count = (seen.get(key) ?? 0) + 1;
    seen.set(key, count);
    return { key: count > 1 || !key ? `${key}#${count}` : key, row, number, name, ...verdict };
  });
}

function readSheet({ name, rows }: Sheet, options: TrialBalanceOptions): TrialBalance | null {
  const table = rows.length <= MOST_ROWS ? findAccountTable(rows) : null;
  if (!table || table.body.some(({ cells }) => cells.some(looksLikeGsrn))) return null;
  const titleLines = table.titles
    .map((cells) => cells.map(cellText).filter(Boolean).join(' '))
    .filter(Boolean);
  const titlePeriod = periodInTitle([...titleLines, name]);
  const columns = findAmountColumns(table);
  const likeliest = likeliestColumns(columns, titlePeriod);
  const chosen = columns.find(({ column }) => column.index === options.amountColumn) ?? likeliest[0];
  if (!chosen) return null;
  const { entries, problems } = readEntries(table, columns, chosen, options.numberLocale);
  const title = titleLines.join('\n');
  if (!isTrialBalance(table, columns, entries, `${title} ${name}`)) return null;

  const subtotals = findSubtotals(entries);
  const lines = linesOf(suggest(entries, subtotals));
  const period = periodOfColumn(chosen, titlePeriod);
  const columnProblems = isPartOfYear(chosen, columns)
    ? [warning('ledgerColumnPartYear', { values: { header: headerOf(chosen) } })]
    : [...periodProblems(period), ...tieProblems(chosen, likeliest)];
  const hasCosts = lines.some(({ suggestion, costOre }) => suggestion && costOre !== 0);
  return {
    title,
    year: period?.year ?? null,
    amountColumns: columns.map((each) => ({ index: each.column.index, header: headerOf(each) })),
    amountColumn: chosen.column.index,
    lines,
    problems: [
      ...problems,
      ...columnProblems,
      ...(hasCosts ? [] : [warning('ledgerNoCosts')]),
      ...subtotalProblems(subtotals),
    ].slice(0, MOST_PROBLEMS),
  };
}

/** The trial balance that a bookkeeping program exported, or null when the workbook is something else. */
export function readTrialBalance(workbook: Workbook, options: TrialBalanceOptions = {}): TrialBalance | null {
  const numberLocale = options.numberLocale ?? workbook.separatorLocale;
  const found = workbook.sheets.flatMap((sheet) => {
    const balance = readSheet(sheet, { ...options, numberLocale });
    return balance ? [{ sheet: sheet.name, balance }] : [];
  });
  const first = found.find(({ balance }) => balance.lines.some(({ suggestion }) => suggestion)) ?? found[0];
  if (!first) return null;
  const place = { file: workbook.fileName, ...(workbook.sheets.length > 1 && { sheet: first.sheet }) };
  const skipped = found
    .filter((other) => other !== first)
    .map(({ sheet }) => warning('ledgerSheetSkipped', { sheet }));
  const problems = [...first.balance.problems, ...skipped].map((problem) => ({ ...place, ...problem }));
  return { ...first.balance, problems };
}
