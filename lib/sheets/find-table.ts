import type { Place } from '@/lib/i18n/problem';
import { yearIn } from './dates';
import { looksLikeGsrn } from './gsrn';
import { holdsNumber } from './numbers';
import type { Cell } from './workbook';

export interface FoundTable<Header> {
  /** The index of the header's row. */
  at: number;
  header: Header;
}

/** How a kind of file tells its header from the titles above it and the data below. */
export interface TableDescription<Header> {
  /** What the row says as a header, or nothing if it is none. */
  readHeader(row: Cell[], at: number, above?: FoundTable<Header>): Header | null | undefined;
  /** How many rows from the top are searched. */
  withinRows?: number;
  /** Whether a header takes the place of the one above it. Without this, the upper one stands. */
  replaces?(lower: FoundTable<Header>, upper: FoundTable<Header>): boolean;
  /** More tables may follow the first, all the way down the sheet. */
  several?: boolean;
}

export const HEADER_WITHIN_ROWS = 30;

/** The tables among a sheet's rows, top to bottom. */
export function findTables<Header>(
  rows: Cell[][],
  { readHeader, withinRows = HEADER_WITHIN_ROWS, replaces, several }: TableDescription<Header>,
): FoundTable<Header>[] {
  const found: FoundTable<Header>[] = [];
  for (let at = 0; at < rows.length && (at < withinRows || (several && found.length > 0)); at++) {
    const upper = found.at(-1);
    const header = readHeader(rows[at] ?? [], at, upper);
    if (header === null || header === undefined) continue;
    if (upper && replaces?.({ at, header }, upper)) found.pop();
    if (several || found.length === 0) found.push({ at, header });
    if (!several && !replaces) break;
  }
  return found;
}

export function findTable<Header>(
  rows: Cell[][],
  description: TableDescription<Header>,
): FoundTable<Header> | undefined {
  return findTables(rows, description)[0];
}

/** Describes a header as the row that scores highest, and the lowest such row. A score of 0 is no header. */
export function highestScore(score: (row: Cell[]) => number, withinRows: number): TableDescription<number> {
  return {
    withinRows,
    readHeader: (row) => score(row) || null,
    replaces: (lower, upper) => lower.header >= upper.header,
  };
}

/** The rows below a header, numbered as in the spreadsheet. A printed report repeats its header on each page. */
export function rowsBelow(rows: Cell[][], at: number): { row: number; cells: Cell[] }[] {
  const header = String(rows[at]);
  return rows.flatMap((cells, index) =>
    index > at && String(cells) !== header ? { row: index + 1, cells } : [],
  );
}

/** A text file's one sheet has no name. */
export function placeOfSheet(file: string, sheet: string): Place {
  return sheet ? { file, sheet } : { file };
}

/** A number that is neither a year nor a turbine's, and so has no place in a header. */
export function isFigure(cell: Cell): boolean {
  return holdsNumber(cell) && !yearIn(cell) && !looksLikeGsrn(cell);
}
