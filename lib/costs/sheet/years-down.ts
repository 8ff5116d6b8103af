import { error, warning, type Problem } from '@/lib/i18n/problem';
import { cellText, columnLabel } from '@/lib/sheets/headers';
import { parseNumber } from '@/lib/sheets/numbers';
import type { Cell } from '@/lib/sheets/workbook';
import { holdsNumber, isSumLabel, yearIn } from './cells';
import { isAmount, isCategory, measureOf, type CostColumn, type Heading } from './columns';
import { isUnitRow, sectionHeadings } from './headings';
import { scaleOf, unknownColumn, type Field, type Section, type Table } from './table';
import { gsrnsInTitle, yearInTitles } from './titles';

interface Row {
  cells: Cell[];
  /** As the spreadsheet numbers it. */
  number: number;
}

function labelOf(headings: Heading[], index: number): string {
  return columnLabel(index, headings[index]?.text);
}

/** Several columns may add up to one category, but the same header twice is more likely a slip. */
function repeatedColumns(headings: Heading[], row: number): Problem[] {
  const seen = new Map<string, number>();
  return headings.flatMap(({ column, key }, index) => {
    if (!column || column === 'ignore' || column === 'note') return [];
    const identity = isCategory(column) ? key : column;
    const first = seen.get(identity);
    seen.set(identity, index);
    if (first === undefined) return [];
    return error('costColumnRepeated', {
      row,
      column: labelOf(headings, index),
      values: { other: labelOf(headings, first) },
    });
  });
}

/** Whether the row's amounts are the sums of some rows just above it, give or take their rounding. */
function sumsRowsAbove(cells: Cell[], above: Row[], amountIndexes: number[]): boolean {
  const filled = amountIndexes.filter((index) => holdsNumber(cells[index]));
  return (['da', 'en'] as const).some((locale) => {
    const amount = (cell: Cell | undefined): number => {
      const number = parseNumber(cell, locale);
      return number.ok ? (number.value ?? 0) : NaN;
    };
    let left = filled.map((index) => amount(cells[index]));
    for (let count = 1; count <= above.length; count++) {
      left = left.map((rest, at) => rest - amount(above.at(-count)?.cells[filled[at] ?? 0]));
      if (left.every((rest) => Math.abs(rest) <= count / 2)) return filled.length > 0;
      if (left.some(Number.isNaN)) break;
    }
    return false;
  });
}

/** True when each turbine's number is written once, above its other years: merged cells read like that. */
function namesEachTurbineOnce(body: Row[], gsrnIndex: number): boolean {
  const numbers = body.map(({ cells }) => cellText(cells[gsrnIndex])).filter((text) => text !== null);
  return (
    new Set(numbers).size === numbers.length && body.length - numbers.length >= Math.max(2, numbers.length)
  );
}

/** Sum rows beyond this many that match nothing are errors anyway, and each costs a pass over the table. */
const MAX_FAILED_SUMS = 20;

/** The rows that are turbine-years, and the headings between them that name a turbine. */
function sortRows(section: Section, headings: Heading[]): { body: Row[]; turbines: Map<Row, Field> } {
  const indexOf = (column: CostColumn): number => headings.findIndex((heading) => heading.column === column);
  const [gsrnIndex, yearIndex] = [indexOf('gsrn'), indexOf('year')];
  const amountIndexes = headings.flatMap(({ column }, index) => (isAmount(column) ? [index] : []));
  const labelIndexes = headings.flatMap(({ column }, index) =>
    column === 'note' || column === 'source' ? [] : [index],
  );
  const body: Row[] = [];
  const turbines = new Map<Row, Field>();
  let turbine = section.gsrn;
  let failedSums = 0;

  for (let at = section.header + 1; at < section.end; at++) {
    const row = { cells: section.rows[at] ?? [], number: at + 1 };
    const { cells } = row;
    const dated = yearIn(cells[yearIndex]) !== undefined;
    if (isSumLabel(cells[gsrnIndex]) || (gsrnIndex < 0 && dated && isSumLabel(cells[0]))) continue;
    if (!dated) {
      const hasFigures = cells.some((cell, index) => measureOf(headings[index]?.column) && holdsNumber(cell));
      const hasErrors =
        amountIndexes.some((index) => /^#|^\d/.test(cellText(cells[index]) ?? '')) &&
        !gsrnsInTitle(cells).length;
      if (!hasFigures && (!hasErrors || isUnitRow(cells))) {
        const [gsrn, another] = gsrnsInTitle(cells);
        if (gsrn && !another) turbine = { column: 'gsrn', scale: 1, cell: gsrn, row: row.number };
        continue;
      }
      const identified = yearIndex < 0 && cellText(cells[gsrnIndex]) !== null;
      if (!identified && labelIndexes.some((index) => isSumLabel(cells[index]))) continue;
      const unlabelled = cellText(cells[yearIndex]) === null && cellText(cells[gsrnIndex]) === null;
      if (unlabelled && failedSums < MAX_FAILED_SUMS) {
        if (sumsRowsAbove(cells, body, amountIndexes)) continue;
        failedSums++;
      }
    }
    body.push(row);
    if (turbine) turbines.set(row, turbine);
  }
  return { body, turbines };
}

/** A table with a row for each turbine-year and a column for each category. */
export function readYearsDown(section: Section): Table {
  const headings = sectionHeadings(section);
  const headerRow = section.header + 1;
  const { body, turbines } = sortRows(section, headings);
  const table: Table = { headings, entries: [], unknown: [], problems: repeatedColumns(headings, headerRow) };

  headings.forEach((heading, index) => {
    if (heading.column) return;
    const cells = body.map(({ cells }) => cellText(cells[index])).filter((text) => text !== null);
    const place = { row: headerRow, column: labelOf(headings, index) };
    if (cells.some(holdsNumber)) table.unknown.push(unknownColumn(heading, cells, place));
  });

  const gsrnIndex = headings.findIndex(({ column }) => column === 'gsrn');
  const hasYears = headings.some(({ column }) => column === 'year');
  const titleYear = hasYears ? undefined : yearInTitles(section.titles);
  const missing = [
    gsrnIndex < 0 && turbines.size === 0 && !section.gsrn && error('costGsrnColumnMissing'),
    !hasYears && !titleYear && error('costYearColumnMissing'),
    !headings.some(({ column }) => isAmount(column)) && error('costAmountColumnMissing'),
  ].filter((problem) => problem !== false);
  table.problems.push(...missing.map((problem) => ({ ...problem, row: headerRow })));
  if (table.problems.length > 0) return table;
  if (titleYear)
    table.problems.push(warning('costYearFromTitle', { row: headerRow, values: { year: titleYear } }));

  const columns = headings.flatMap((heading, index) => {
    if (!heading.column || heading.column === 'ignore') return [];
    const scale = scaleOf(heading, section.titles, index);
    return [{ index, column: heading.column, scale, columnLabel: labelOf(headings, index) }];
  });
  const carriesDown = gsrnIndex >= 0 && namesEachTurbineOnce(body, gsrnIndex);
  if (carriesDown)
    table.problems.push(warning('costGsrnCarriedDown', { column: labelOf(headings, gsrnIndex) }));
  const headerWidth = section.rows[section.header]?.length ?? 0;
  let carried: Field | undefined;

  for (const row of body) {
    if (section.commaSeparated && row.cells.slice(headerWidth).some((cell) => cell !== null)) {
      table.problems.push(error('costRowTooLong', { row: row.number }));
      continue;
    }
    const fields = columns.map(({ index, column, scale, columnLabel }): Field => ({
      column,
      scale,
      columnLabel,
      cell: row.cells[index] ?? null,
      row: row.number,
    }));
    const own = fields.find(({ column, cell }) => column === 'gsrn' && cell !== null);
    if (carriesDown) carried = own ?? carried;
    const implied = own ? undefined : (carried ?? turbines.get(row));
    if (implied) fields.push(implied);
    if (titleYear) fields.push({ column: 'year', scale: 1, cell: titleYear });
    table.entries.push({ fields, place: { row: row.number } });
  }
  return table;
}
