import { read, SSF, type CellObject, type WorkSheet } from '@e965/xlsx';
import { serialToDate } from './dates';
import { SizeBudget } from './limits';
import type { Cell, Workbook } from './workbook';

const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_SERIAL = 2_958_465;
const ERROR_TEXTS: Record<number, string> = {
  0x00: '#NULL!',
  0x07: '#DIV/0!',
  0x0f: '#VALUE!',
  0x17: '#REF!',
  0x1d: '#NAME?',
  0x24: '#NUM!',
  0x2a: '#N/A',
};

type CellReader = (cell: CellObject | undefined) => Cell;

/** Dates are worked out from their serial numbers, because `Date` objects bring the time zone in. */
function cellReader(date1904: boolean): CellReader {
  const dateFormats = new Map<string | number, boolean>();
  const isDateFormat = (format: string | number): boolean => {
    let known = dateFormats.get(format);
    if (known === undefined) {
      // `[h]:mm` is a length of time, not a day.
      known =
        Boolean(SSF.is_date(String(format))) &&
        /[dy]|mmm/i.test(String(format).replace(/\[.*?\]|".*?"/g, ''));
      dateFormats.set(format, known);
    }
    return known;
  };

  return (cell) => {
    if (cell?.t === 'e') return ERROR_TEXTS[Number(cell.v)] ?? '#N/A';
    const value = cell?.v;
    if (value === undefined || value === null) return null;
    if (value instanceof Date) return { date: value.toISOString().slice(0, 10) };
    if (typeof value !== 'number') return String(value).trim() || null;
    if (!cell?.z || value < 0 || value > LAST_SERIAL || !isDateFormat(cell.z)) return value;
    return { date: serialToDate(date1904 ? value + DAYS_FROM_1900_TO_1904 : value) };
  };
}

/** Walks the cells that exist. The range that a sheet declares may be far larger, or wrong. */
function rowsOf(sheet: WorkSheet | undefined, readCell: CellReader, budget: SizeBudget): Cell[][] {
  const rows: Cell[][] = [];
  sheet?.['!data']?.forEach((source: CellObject[] | undefined, index: number) => {
    const row = Array.from(source ?? [], readCell);
    const cells = row.length;
    row.length = row.findLastIndex((cell) => cell !== null) + 1;
    budget.spend(row.length > 0 ? index + 1 - rows.length : 0, cells);
    if (row.length === 0) return;
    while (rows.length < index) rows.push([]);
    rows.push(row);
  });
  return rows;
}

/** Any workbook that SheetJS reads, from its bytes or, for the XML and HTML kinds, its text. */
export function readSpreadsheet(source: Uint8Array | string): Omit<Workbook, 'fileName'> {
  const book = read(source, {
    type: typeof source === 'string' ? 'string' : 'array',
    dense: true,
    raw: true,
    cellNF: true,
    cellText: false,
    cellHTML: false,
    cellFormula: false,
  });
  const readCell = cellReader(Boolean(book.Workbook?.WBProps?.date1904));
  const budget = new SizeBudget();
  const savedAt = new Date(book.Props?.ModifiedDate ?? NaN);
  return {
    sheets: book.SheetNames.map((name) => ({ name, rows: rowsOf(book.Sheets[name], readCell, budget) })),
    savedAt: Number.isNaN(savedAt.getTime()) ? undefined : savedAt.toISOString(),
  };
}
