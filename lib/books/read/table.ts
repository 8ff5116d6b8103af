import { parsePeriod } from '@/lib/sheets/dates';
import { findTable, highestScore } from '@/lib/sheets/find-table';
import { cellText, normaliseHeader } from '@/lib/sheets/headers';
import { parseOre } from '@/lib/sheets/numbers';
import type { Cell } from '@/lib/sheets/workbook';
import { accountTypeOf } from './account-types';

export interface BodyRow {
  /** The spreadsheet's own number. */
  row: number;
  cells: Cell[];
}

export interface Column {
  index: number;
  /** With its group's header in front, if it has one. */
  header: string;
  /** The header, normalised. */
  words: string;
  /** The filled cells under it. */
  cells: Cell[];
}

/** Where things stand in a sheet that may be a trial balance. */
export interface Table {
  titles: Cell[][];
  body: BodyRow[];
  name: Column;
  number: Column | undefined;
  types: Column[];
  /** Every column that does not name or describe the accounts. */
  rest: Column[];
}

const ROWS_ABOVE_ACCOUNTS = 40;
const WIDEST_TABLE = 100;
const NUMBER_HEADER =
  /^(?:(?:(?:finans)?konto|kto|account|acct?|nominal|g ?l|ledger) ?(?:nr|nummer|no|number|code|kode|id)?|nr|nummer|no|number|code|kode|n c)$/;
const NAME_HEADER =
  /^(?:(?:konto|account|nominal) ?)?(?:navn|name|tekst|text|betegnelse|beskrivelse|description|title)$/;
const AMOUNT_HEADER =
  /saldo|balance$|beloeb|amount|debet|debit|[kc]redit|^[dc]r$|periode?|til dato|to date|\b(?:aatd|ytd)\b|budget|primo|ultimo|bevaegelse|movement|net change|opening|closing|\b(?:aar|aaret|year)\b|realiseret|actual/;
const ACCOUNT_NUMBER = /^\d[\d\s.-]{0,13}$|^\d{1,3}(?:,\d{3})+$/;
const NUMBER_THEN_NAME = /^(\d+(?:[ .-]\d+)*)\s*[-–—:·.,]?\s+(?=\d*[^\d\s])(.*\p{L}.*)$/su;
const NAME_THEN_NUMBER = /^(.*\p{L}.*) \((\d{3,8})\)$/su;
const SIDE_SUFFIX = /(?<=\d) ?(?:(cr|[ck])|dr?)\.?$/i;

/** Takes the mark off an amount such as `1,200.00 CR`. */
export function splitSide(cell: Cell | undefined): { figure: Cell; isCredit: boolean } {
  const mark = typeof cell === 'string' ? SIDE_SUFFIX.exec(cell) : null;
  return { figure: mark ? mark.input.slice(0, mark.index) : (cell ?? null), isCredit: Boolean(mark?.[1]) };
}

/** Kroner, with or without a mark for debit or credit. A year or an account number is one too. */
export function isBookedAmount(cell: Cell | undefined): boolean {
  const amount = parseOre(splitSide(cell).figure, 'da');
  return amount.ok && amount.value !== null;
}

export function isWording(cell: Cell | undefined): cell is string {
  return typeof cell === 'string' && /\p{L}/u.test(cell) && !isBookedAmount(cell);
}

export function accountNumberIn(cell: Cell | undefined): string | null {
  const text = typeof cell === 'object' ? null : cellText(cell)?.replace(/^'|[.,]0{1,2}$/g, '');
  return text && ACCOUNT_NUMBER.test(text) ? text : null;
}

/** `2210 Forsikring` or `Insurance (433)` as a number and a name. */
export function splitAccount(text: string): { number: string | null; name: string } {
  const [, leading, nameAfter] = NUMBER_THEN_NAME.exec(text) ?? [];
  if (leading && nameAfter) return { number: leading, name: nameAfter };
  const [, nameBefore, trailing] = NAME_THEN_NUMBER.exec(text) ?? [];
  return trailing && nameBefore ? { number: trailing, name: nameBefore } : { number: null, name: text };
}

function isHeaderCell(cell: Cell): boolean {
  const words = normaliseHeader(cell);
  return [NUMBER_HEADER, NAME_HEADER, AMOUNT_HEADER].some((pattern) => pattern.test(words));
}

/** How many cells read as headers. A row with any other figure than a year has none. */
function headerScore(cells: Cell[]): number {
  // `Periode: | 2024` is a title.
  if (/:$/.test(cellText(cells[0]) ?? '') && cells.length < 3) return 0;
  if (cells.some((cell) => isBookedAmount(cell) && !parsePeriod(cell))) return 0;
  return cells.filter((cell) => isHeaderCell(cell) || parsePeriod(cell)).length;
}

function isAccountRow(cells: Cell[]): boolean {
  const [first, second, ...others] = cells.filter((cell) => cell !== null);
  if (isWording(first))
    return splitAccount(first).number !== null && [second, ...others].some(isBookedAmount);
  return accountNumberIn(first) !== null && isWording(second) && others.some(isBookedAmount);
}

/** The rows of the header, from `start` and up to `end`. They are the same where there is none. */
function headerSpan(rows: Cell[][]): { start: number; end: number } {
  const firstAccount = rows.slice(0, ROWS_ABOVE_ACCOUNTS).findIndex(isAccountRow);
  const withinRows = firstAccount < 0 ? ROWS_ABOVE_ACCOUNTS : firstAccount;
  const continuesHeader = (index: number): boolean => {
    const cells = (index < withinRows && rows[index]) || [];
    const [first = null] = cells;
    const words = normaliseHeader(first);
    return headerScore(cells) > 0 && (first === null || NUMBER_HEADER.test(words) || NAME_HEADER.test(words));
  };
  const { at: best = -1, header: score = 0 } = findTable(rows, highestScore(headerScore, withinRows)) ?? {};
  if (score > 1 || continuesHeader(best)) {
    if (continuesHeader(best + 1)) return { start: best, end: best + 2 };
    return { start: continuesHeader(best - 1) ? best - 1 : best, end: best + 1 };
  }
  // The heading just above the first account belongs to the table.
  const above = rows[firstAccount - 1] ?? [];
  const isTitle =
    firstAccount === 1 || above.some((cell) => /(?:19|20)\d\d|\d[./-]\d/.test(cellText(cell) ?? ''));
  const start = Math.max(0, isTitle ? firstAccount : firstAccount - 1);
  return { start, end: start };
}

function columnsOf(headerRows: Cell[][], body: BodyRow[]): Column[] {
  const [own = [], groups = []] = headerRows.toReversed();
  const width = Math.max(own.length, ...body.map(({ cells }) => cells.length));
  return Array.from({ length: Math.min(width, WIDEST_TABLE) }, (_, index) => {
    // A merged group header stands in its first column only.
    const group = cellText(own[index]) ? groups.slice(0, index + 1).findLast(cellText) : groups[index];
    const isLabel = [NUMBER_HEADER, NAME_HEADER].some((pattern) => pattern.test(normaliseHeader(own[index])));
    const header = [isLabel ? null : group, own[index]]
      .map(cellText)
      .filter(Boolean)
      .join(' ')
      .replace(/\s+/g, ' ');
    const cells = body.map((row) => row.cells[index] ?? null).filter((cell) => cell !== null);
    return { index, header, words: normaliseHeader(header), cells };
  });
}

export function mostly(cells: Cell[], test: (cell: Cell) => unknown): boolean {
  return cells.filter(test).length > cells.length / 2;
}

function findNameColumn(columns: Column[]): Column | undefined {
  const variety = ({ cells }: Column): number => new Set(cells.filter(isWording)).size;
  const worded = columns.filter((column) => variety(column) > 0).sort((a, b) => variety(b) - variety(a));
  return worded.find(({ words }) => NAME_HEADER.test(words)) ?? worded[0];
}

function findNumberColumn(columns: Column[], name: Column): Column | undefined {
  const numbered = columns.filter((column) => column !== name && column.cells.some(accountNumberIn));
  return (
    numbered.find(({ words }) => NUMBER_HEADER.test(words)) ??
    numbered.find(({ index, words }) => index < name.index && /^$|konto|account/.test(words))
  );
}

export function findAccountTable(rows: Cell[][]): Table | null {
  const { start, end } = headerSpan(rows);
  const headerRows = rows.slice(start, end);
  const headerLines = new Set(headerRows.map((cells) => JSON.stringify(cells)));
  const body = rows
    .map((cells, index) => ({ row: index + 1, cells }))
    .slice(end)
    // A printed report repeats its header on each page.
    .filter(({ cells }) => !headerLines.has(JSON.stringify(cells)));
  const columns = columnsOf(headerRows, body);
  const name = findNameColumn(columns);
  if (!name) return null;
  const number = findNumberColumn(columns, name);
  const others = columns.filter((column) => column !== name && column !== number);
  const types = others.filter(({ cells }) => mostly(cells, accountTypeOf));
  const rest = others.filter((column) => !types.includes(column));
  return { titles: rows.slice(0, start), body, name, number, types, rest };
}
