import type { Locale } from '@/lib/i18n/locale';
import { parsePeriod, serialToDate } from '@/lib/sheets/dates';
import { findTable, highestScore } from '@/lib/sheets/find-table';
import { parseGsrn } from '@/lib/sheets/gsrn';
import { cellText, normaliseHeader } from '@/lib/sheets/headers';
import type { Cell, Sheet } from '@/lib/sheets/workbook';
import { monthOf, type Period, toPeriod, yearOf } from '../period';
import { type ColumnName, columnNamed, isCostCategory, isCostHeader, isSumLabel } from './columns';

export interface Column {
  index: number;
  header: Cell;
}

interface PeriodColumn extends Column {
  period: Period;
}

/** Where a sheet keeps its register data. */
export interface Table {
  sheet: Sheet;
  /** The index of the first row below the headers. */
  firstRow: number;
  /** The turbine's number, or the park's in a table of parks. */
  key: Column;
  columns: Partial<Record<ColumnName, Column>>;
  periods: PeriodColumn[];
  /** Columns with a header that is none of the above, nor a sum. */
  unknown: Column[];
  /** The sheet's name and every text above the data, normalised. */
  titles: string[];
  /** Undefined where the headers come in both languages. */
  language: Locale | undefined;
}

const ROWS_SEARCHED = 100;

function isKeyRow(row: Cell[]): boolean {
  return row.some((cell) => ['gsrn', 'parkId'].includes(columnNamed(cell) ?? ''));
}

function namedColumns(row: Cell[]): Table['columns'] {
  const columns: Table['columns'] = {};
  row.forEach((header, index) => {
    const name = columnNamed(header);
    if (name) columns[name] ??= { index, header };
  });
  return columns;
}

/** Undoes what a cell's format can do to a header: `2.020` for a year, `44562` for January 2022. */
function unformatted(header: string): string {
  if (/^[12][.,\s]\d{3}$/.test(header)) return header.replace(/\D/, '');
  const date = /^[34]\d{4}$/.test(header) ? serialToDate(Number(header)) : '';
  return date.endsWith('-01') ? date : header.replace(/\s*\(?kwh\)?$/i, '');
}

function periodOf(cell: Cell | undefined): Period | undefined {
  const period = parsePeriod(unformatted(cellText(cell) ?? ''));
  return period ? toPeriod(period.year, period.month) : undefined;
}

/** A row of periods may stand below the header row, with nothing under the key. */
function endOfHeaders(rows: Cell[][], headerIndex: number, key: Column): number {
  const next = rows[headerIndex + 1] ?? [];
  const filled = next.filter((cell) => cell !== null && !isSumLabel(cell));
  const holdsPeriods = !next[key.index] && filled.length > 0 && filled.every(periodOf);
  return headerIndex + (holdsPeriods ? 2 : 1);
}

function otherColumns(
  block: Cell[][],
  headerRow: Cell[],
  named: Column[],
): Pick<Table, 'periods' | 'unknown'> {
  const byPeriods = highestScore((row) => row.filter(periodOf).length, block.length);
  const periodRow = block.at(findTable(block, byPeriods)?.at ?? -1) ?? [];
  const periods: PeriodColumn[] = [];
  const unknown: Column[] = [];
  for (let index = 0; index < Math.max(periodRow.length, headerRow.length); index++) {
    const headers = [periodRow[index] ?? null, headerRow[index] ?? null];
    if (named.some((column) => column.index === index) || headers.some(isSumLabel)) continue;
    const header = headers.find(periodOf) ?? headers.findLast((cell) => cell !== null) ?? null;
    const period = periodOf(header);
    if (period && !periods.some((column) => column.period === period))
      periods.push({ index, header, period });
    else if (header !== null) unknown.push({ index, header });
  }

  // A year beside only some of its months is their running sum.
  const isRunningSum = ({ period }: PeriodColumn): boolean => {
    const months = periods.filter(
      (column) => monthOf(column.period) && yearOf(column.period) === yearOf(period),
    );
    return !monthOf(period) && months.length > 0 && !months.some((column) => monthOf(column.period) === 12);
  };
  return { periods: periods.filter((column) => !isRunningSum(column)), unknown };
}

/** A cost sheet has turbine numbers too, and may have years across and a little master data. */
function isRegisterTable({ sheet, firstRow, columns, periods, unknown }: Table): boolean {
  const namedCount = Object.keys(columns).length;
  const hasMonths = periods.some(({ period }) => monthOf(period));
  const firstRows = sheet.rows.slice(firstRow, firstRow + ROWS_SEARCHED);
  const holdsCosts = unknown.some(
    ({ index, header }) => isCostHeader(header) || firstRows.some((row) => isCostCategory(row[index])),
  );
  if (holdsCosts) return false;
  if (!columns.gsrn) return hasMonths;
  if (columns.connectedOn && namedCount >= 6) return true;
  if (sheet.rows.slice(0, firstRow).flat().some(isCostHeader)) return false;
  if (periods.length === 0) return Boolean(columns.connectedOn && columns.capacityKw);
  return hasMonths || Boolean(columns.connectedOn) || namedCount >= 5;
}

function languageOf(keyHeaders: Cell[]): Locale | undefined {
  const danish = keyHeaders.some((cell) => /nummer|nr\b/.test(normaliseHeader(cell)));
  const english = keyHeaders.some((cell) => /turbine|number/.test(normaliseHeader(cell)));
  if (danish === english) return undefined;
  return danish ? 'da' : 'en';
}

/** Null for a sheet that holds something else. */
export function findRegisterTable(sheet: Sheet): Table | null {
  const top = sheet.rows.slice(0, ROWS_SEARCHED);
  const firstTurbine = top.findIndex((row) =>
    row.some((cell) => {
      const gsrn = parseGsrn(cell);
      return gsrn.ok && gsrn.value;
    }),
  );
  const withinRows = firstTurbine < 0 ? ROWS_SEARCHED : firstTurbine;
  const score = (row: Cell[]): number =>
    isKeyRow(row) ? row.filter((cell) => columnNamed(cell) ?? periodOf(cell)).length : 0;
  const headerRow = top[findTable(top, highestScore(score, withinRows))?.at ?? -1];
  if (!headerRow) return null;
  const columns = namedColumns(headerRow);
  const key = columns.gsrn ?? columns.parkId;
  if (!key) return null;

  const headerRows = top
    .slice(0, withinRows)
    .filter((row) => columnNamed(row[key.index]) === columnNamed(key.header));
  const lastHeaderRow = headerRows.at(-1) ?? headerRow;
  const firstRow = endOfHeaders(top, top.lastIndexOf(lastHeaderRow), key);
  const block = top.slice(0, firstRow);
  const table: Table = {
    sheet,
    firstRow,
    key,
    columns,
    ...otherColumns(block, headerRow, Object.values(columns)),
    titles: [sheet.name, ...block.flat()].map(normaliseHeader).filter(Boolean),
    language: languageOf(headerRows.map((row) => row[key.index] ?? null)),
  };
  return isRegisterTable(table) ? table : null;
}
