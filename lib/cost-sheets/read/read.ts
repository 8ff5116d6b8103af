// A cost sheet is read in three stages:
// 1. `find-tables` finds each table's header, and which way the table runs.
// 2. `years-down` or `categories-down` gathers each turbine-year's cells into an entry, without sums, income and budget.
// 3. `read-entry` parses an entry into a report.
// `../store` then writes the reports. `../paste` puts the entries of stage 2 into the grid instead.
import type { SplitMethod } from '@/lib/costs/split';
import type { Locale } from '@/lib/i18n/locale';
import { error, isError, warning, type Place, type Problem } from '@/lib/i18n/problem';
import { placeOfSheet } from '@/lib/sheets/find-table';
import { normaliseHeader } from '@/lib/sheets/headers';
import { holdsNumber } from '@/lib/sheets/numbers';
import type { Workbook } from '@/lib/sheets/workbook';
import type { ColumnChoices, CostColumn } from './columns';
import { findCostTables } from './find-tables';
import { settleNumberLocale } from './number-locale';
import { readEntry, type CostRow, type ReadRow } from './read-entry';
import type { Table, UnknownColumn } from './table';

export type { CostColumn, CostRow, UnknownColumn };

export interface CostSheetOptions {
  /** For numbers that the sheet itself leaves open: the user's answer, or the page's language for a paste. */
  numberLocale?: Locale;
  /** For a sheet about one turbine that does not say which. */
  gsrn?: string;
  /** The same for a park, by its id. */
  park?: string;
  /** The park that all of the user's turbines are in. It serves only a table that names neither. */
  onlyPark?: string;
  /** For a table that has no year. */
  year?: number;
  columns?: ColumnChoices;
}

export interface SheetRow extends CostRow {
  /** What its table has columns for. About the rest it says nothing, which is not the same as a blank. */
  fields: ReadonlySet<CostColumn>;
}

/** One year of several turbines together. */
export interface ParkRow extends Omit<SheetRow, 'gsrn'> {
  park: { name: string } | { id: string } | { ownerId: string; gsrns: string[] };
  /** Without it, as the park was split the last time. */
  split?: SplitMethod;
}

/** A turbine's park or name. */
export type Placement = Pick<ReadRow, 'year' | 'park' | 'turbineName' | 'place'> & { gsrn: string };

export interface CostSheet {
  /** The rows without errors, one for each turbine-year. */
  rows: SheetRow[];
  parkRows: ParkRow[];
  placements: Placement[];
  unknownColumns: UnknownColumn[];
  problems: Problem[];
}

const MAX_PROBLEMS = 200;
const SUMMARY_SHEET = /^(?:oversigt|samlet|i alt|sum|total|summary|overview)\b/;

/** A summary of the other sheets, or a table of something else, has no reports to give. */
function isAside(table: Table, sheetName: string): boolean {
  return table.problems.some(
    ({ code }) =>
      code === 'costAmountColumnMissing' ||
      (code === 'costGsrnColumnMissing' && SUMMARY_SHEET.test(normaliseHeader(sheetName))),
  );
}

function contentOf({ owner, ownerType, values }: SheetRow | ParkRow): string {
  return JSON.stringify([owner, ownerType, values]);
}

function describePlace({ sheet, row, column }: Place, from: Place): string {
  return [row, column && `/ ${column}`, sheet !== from.sheet && `(${sheet})`].filter(Boolean).join(' ');
}

/** A year's income and its costs, from two tables or files, as one row. Null if they are not that. */
export function joined<Row extends SheetRow | ParkRow>(a: Row, b: Row): Row | null {
  const [income, costs] = a.incomeOnly ? [a, b] : [b, a];
  if (!income.incomeOnly || costs.values.incomeOre != null) return null;
  const { incomeOre } = income.values;
  return { ...costs, values: { ...costs.values, incomeOre } } as Row;
}

function withoutRepeats<Row extends SheetRow | ParkRow>(rows: Row[], problems: Problem[]): Row[] {
  const firsts = new Map<string, Row>();
  for (const row of rows) {
    const { year, place } = row;
    const gsrn = 'gsrn' in row ? row.gsrn : '';
    const key = 'park' in row ? JSON.stringify([row.park, row.owner, year]) : gsrn + year;
    const first = firsts.get(key);
    const whole = first ? joined(first, row) : row;
    if (whole) firsts.set(key, whole);
    if (whole || !first) continue;
    const details = { ...place, values: { gsrn, year, otherRow: describePlace(first.place, place) } };
    if (contentOf(first) !== contentOf(row))
      problems.push(error(gsrn ? 'costYearRepeated' : 'costParkYearRepeated', details));
    // Without turbine numbers of their own, the two may be twin turbines.
    else if (!row.fields.has('gsrn') && !row.fields.has('park'))
      problems.push(warning('costYearCountedOnce', details));
  }
  return [...firsts.values()];
}

function hasValidCheckDigit(gsrn: string): boolean {
  return (
    [...gsrn].reduce((sum, digit, index) => sum + Number(digit) * (index % 2 === 0 ? 3 : 1), 0) % 10 === 0
  );
}

/** Saved from number cells, every turbine number ends in 000. A real one may too, but then its check digit fits. */
function roundedNumbers(rows: CostRow[]): Problem[] {
  if (!rows.every(({ gsrn }) => gsrn.endsWith('000'))) return [];
  return rows
    .filter(({ gsrn }) => !hasValidCheckDigit(gsrn))
    .map(({ gsrn, place }) => error('damagedGsrn', { ...place, values: { value: gsrn } }));
}

/** Errors first, so that a flood of warnings cannot hide one. */
function firstProblems(problems: Problem[], file: string): Problem[] {
  const sorted = [...problems.filter(isError), ...problems.filter((problem) => !isError(problem))];
  const count = sorted.length - MAX_PROBLEMS;
  if (count <= 0) return sorted;
  return [...sorted.slice(0, MAX_PROBLEMS), warning('costProblemsLeftOut', { file, values: { count } })];
}

/** The cost reports on all of a workbook's sheets, or null if none of them holds a table of costs. */
export function readCostSheet(workbook: Workbook, options: CostSheetOptions = {}): CostSheet | null {
  const { fileName: file, separatorLocale } = workbook;
  const tableOptions = {
    choices: options.columns ?? {},
    gsrn: options.gsrn,
    forPark: Boolean(options.park ?? options.onlyPark),
    year: options.year,
    commaSeparated: separatorLocale === 'en',
  };
  const found = workbook.sheets.map((sheet) => ({ sheet, tables: findCostTables(sheet, tableOptions) }));
  if (found.every(({ tables }) => tables.length === 0)) return null;
  const hasReports = found.some(({ tables }) => tables.some(({ entries }) => entries.length > 0));

  const rows: SheetRow[] = [];
  const parkRows: ParkRow[] = [];
  const placements: Placement[] = [];
  const problems: Problem[] = [];
  const unknownColumns = new Map<string, UnknownColumn>();
  for (const { sheet, tables: all } of found) {
    const where = placeOfSheet(file, sheet.name);
    const tables = all.filter((table) => !hasReports || !isAside(table, sheet.name));
    if (tables.length < all.length || (all.length === 0 && sheet.rows.some((row) => row.some(holdsNumber)))) {
      problems.push(warning('costTableSkipped', where));
    }
    const locale = settleNumberLocale(tables, options.numberLocale, separatorLocale);
    for (const table of tables) {
      for (const problem of table.problems) problems.push({ ...problem, ...where });
      const fields = new Set(
        table.headings.flatMap(({ column }) => (column && column !== 'ignore' ? column : [])),
      );
      for (const { place, ...unknown } of table.unknown) {
        if (!unknownColumns.has(unknown.key)) unknownColumns.set(unknown.key, unknown);
        problems.push(
          warning('costColumnUnknown', { ...where, ...place, values: { header: unknown.header || '–' } }),
        );
      }
      const id = options.park ?? (fields.has('gsrn') || fields.has('park') ? undefined : options.onlyPark);
      for (const entry of table.entries) {
        const read = readEntry(
          { fields: entry.fields, place: { ...where, ...entry.place } },
          locale,
          problems,
          id !== undefined,
        );
        if (!read) continue;
        const { gsrn, year, values, park, turbineName, ...rest } = read;
        if (gsrn && (park ?? turbineName))
          placements.push({ gsrn, year, park, turbineName, place: rest.place });
        if (!values || year === null) continue;
        if (gsrn) rows.push({ gsrn, year, values, ...rest, fields });
        else parkRows.push({ park: park ? { name: park } : { id: id! }, year, values, ...rest, fields });
      }
    }
  }

  const distinct = withoutRepeats(rows, problems);
  const distinctParks = withoutRepeats(parkRows, problems);
  if (rows.length + parkRows.length + placements.length === 0 && !problems.some(isError))
    problems.push(error('costSheetEmpty', { file }));
  return {
    rows: distinct,
    parkRows: distinctParks,
    placements,
    unknownColumns: [...unknownColumns.values()],
    problems: firstProblems([...roundedNumbers(distinct), ...problems], file),
  };
}
