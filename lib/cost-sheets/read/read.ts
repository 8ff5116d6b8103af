// A cost sheet is read in three stages:
// 1. `find-tables` finds each table's header, and which way the table runs.
// 2. `years-down` or `categories-down` gathers each turbine-year's cells into an entry, without sums, income and budget.
// 3. `read-entry` parses an entry into a report.
// `../store` then writes the reports. `../paste` puts the entries of stage 2 into the grid instead.
import type { Locale } from '@/lib/i18n/locale';
import { error, isError, warning, type Place, type Problem } from '@/lib/i18n/problem';
import { placeOfSheet } from '@/lib/sheets/find-table';
import { normaliseHeader } from '@/lib/sheets/headers';
import { holdsNumber } from '@/lib/sheets/numbers';
import type { Workbook } from '@/lib/sheets/workbook';
import type { ColumnChoices, CostColumn } from './columns';
import { findCostTables } from './find-tables';
import { settleNumberLocale } from './number-locale';
import { readEntry, type CostRow } from './read-entry';
import type { Table, UnknownColumn } from './table';

export type { CostColumn, CostRow, UnknownColumn };

export interface CostSheetOptions {
  /** For numbers that the sheet itself leaves open: the user's answer, or the page's language for a paste. */
  numberLocale?: Locale;
  /** For a sheet about one turbine that does not say which. */
  gsrn?: string;
  columns?: ColumnChoices;
}

export interface SheetRow extends CostRow {
  /** What its table has columns for. About the rest it says nothing, which is not the same as a blank. */
  fields: ReadonlySet<CostColumn>;
}

export interface CostSheet {
  /** The rows without errors, one for each turbine-year. */
  rows: SheetRow[];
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

function contentOf({ owner, ownerType, values }: CostRow): string {
  return JSON.stringify([owner, ownerType, values]);
}

function describePlace({ sheet, row, column }: Place, from: Place): string {
  return [row, column && `/ ${column}`, sheet !== from.sheet && `(${sheet})`].filter(Boolean).join(' ');
}

function withoutRepeats(rows: SheetRow[], problems: Problem[]): SheetRow[] {
  const firsts = new Map<string, SheetRow>();
  for (const row of rows) {
    const { gsrn, year, place } = row;
    const first = firsts.get(gsrn + year);
    if (!first) {
      firsts.set(gsrn + year, row);
      continue;
    }
    const details = { ...place, values: { gsrn, year, otherRow: describePlace(first.place, place) } };
    if (contentOf(first) !== contentOf(row)) problems.push(error('costYearRepeated', details));
    // Without turbine numbers of their own, the two may be twin turbines.
    else if (!row.fields.has('gsrn')) problems.push(warning('costYearCountedOnce', details));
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
    commaSeparated: separatorLocale === 'en',
  };
  const found = workbook.sheets.map((sheet) => ({ sheet, tables: findCostTables(sheet, tableOptions) }));
  if (found.every(({ tables }) => tables.length === 0)) return null;
  const hasReports = found.some(({ tables }) => tables.some(({ entries }) => entries.length > 0));

  const rows: SheetRow[] = [];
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
      for (const entry of table.entries) {
        const row = readEntry(
          { fields: entry.fields, place: { ...where, ...entry.place } },
          locale,
          problems,
        );
        if (row) rows.push({ ...row, fields });
      }
    }
  }

  const distinct = withoutRepeats(rows, problems);
  if (rows.length === 0 && !problems.some(isError)) problems.push(error('costSheetEmpty', { file }));
  return {
    rows: distinct,
    unknownColumns: [...unknownColumns.values()],
    problems: firstProblems([...roundedNumbers(distinct), ...problems], file),
  };
}
