import { read, SSF, type CellObject, type WorkSheet } from '@e965/xlsx';
import { error, Refusal } from '@/lib/i18n/problem';
import { expandedRows, type CondensedSheet, type SparseRow } from './condense-sheet';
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

type FormatKind = 'number' | 'date' | 'time';

function kindOfFormat(format: string): FormatKind {
  if (!SSF.is_date(format)) return 'number';
  const codes = format.replace(/\[(?![hms]+\]).*?\]|".*?"|\\./gi, '');
  return /[dy]|mmm/i.test(codes) ? 'date' : /h/i.test(codes) ? 'time' : 'number';
}

/** A time is stored in days. As the bare number 1.5, `36:00` would pass for an hour and a half. */
function hoursAndMinutes(days: number): string {
  const minutes = Math.round(days * 24 * 60);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}

/** Dates are worked out from their serial numbers, because `Date` objects bring the time zone in. */
function cellReader(date1904: boolean): CellReader {
  const kinds = new Map<string | number, FormatKind>();
  return (cell) => {
    if (!cell) return null;
    const { t: type, v: value, z: format } = cell;
    if (type === 'e') return ERROR_TEXTS[Number(value)] ?? '#N/A';
    if (value instanceof Date) return { date: value.toISOString().slice(0, 10) };
    if (typeof value !== 'number')
      return (
        String(value ?? '')
          .replaceAll('\0', '')
          .trim() || null
      );
    if (!Number.isFinite(value)) return '#NUM!';
    if (!format || value < 0 || value > LAST_SERIAL) return value;

    if (!kinds.has(format)) kinds.set(format, kindOfFormat(String(format)));
    const kind = kinds.get(format);
    if (kind === 'date') return { date: serialToDate(date1904 ? value + DAYS_FROM_1900_TO_1904 : value) };
    return kind === 'time' ? hoursAndMinutes(value) : value;
  };
}

/** The rows that exist. The range that a sheet declares may be far larger, or wrong. */
function sparseRows(sheet: WorkSheet | undefined, condensed: CondensedSheet[]): Iterable<SparseRow> {
  // SheetJS leaves out a sheet that it cannot parse, without a word.
  if (!sheet) throw new Refusal(error('fileDamaged'));
  const data: CellObject[][] = sheet['!data'] ?? [];
  const whole = condensed.find(({ id }) => id === data[0]?.[0]?.v);
  return whole ? expandedRows(whole, data) : data.flatMap((cells, index): SparseRow[] => [[index, cells]]);
}

function rowsOf(sources: Iterable<SparseRow>, readCell: CellReader, budget: SizeBudget): Cell[][] {
  const rows: Cell[][] = [];
  for (const [index, source] of sources) {
    const row = Array.from(source ?? [], readCell);
    const cells = row.length;
    row.length = row.findLastIndex((cell) => cell !== null) + 1;
    budget.spend(row.length > 0 ? index + 1 - rows.length : 0, cells);
    if (row.length === 0) continue;
    while (rows.length < index) rows.push([]);
    rows.push(row);
  }
  return rows;
}

/** Any workbook that SheetJS reads, from its bytes or, for the XML and HTML kinds, its text. */
export function readSpreadsheet(
  source: Uint8Array | string,
  condensed: CondensedSheet[] = [],
): Omit<Workbook, 'fileName'> {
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
    sheets: book.SheetNames.map((name) => ({
      name,
      rows: rowsOf(sparseRows(book.Sheets[name], condensed), readCell, budget),
    })),
    savedAt: Number.isNaN(savedAt.getTime()) ? undefined : savedAt.toISOString(),
  };
}
