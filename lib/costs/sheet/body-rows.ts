import { cellText } from '@/lib/sheets/headers';
import { parseNumber } from '@/lib/sheets/numbers';
import type { Cell } from '@/lib/sheets/workbook';
import { holdsNumber, isSumLabel, yearIn } from './cells';
import { isAmount, measureOf, type CostColumn, type Heading } from './columns';
import { isUnitRow } from './headings';
import type { Field, Section } from './table';
import { gsrnsInTitle } from './titles';

export interface Row {
  cells: Cell[];
  /** As the spreadsheet numbers it. */
  number: number;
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

/** Sum rows beyond this many that match nothing are errors anyway, and each costs a pass over the table. */
const MAX_FAILED_SUMS = 20;

/** The rows that are turbine-years, without sums and remarks, and the turbine that a title gives each. */
export function bodyRows(section: Section, headings: Heading[]): { body: Row[]; turbines: Map<Row, Field> } {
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

  const first = section.header + (isUnitRow(section.rows[section.header + 1]) ? 2 : 1);
  for (let at = first; at < section.end; at++) {
    const row = { cells: section.rows[at] ?? [], number: at + 1 };
    const { cells } = row;
    const dated = yearIn(cells[yearIndex]) !== undefined;
    if (isSumLabel(cells[gsrnIndex]) || (gsrnIndex < 0 && dated && isSumLabel(cells[0]))) continue;
    if (!dated) {
      const hasFigures = cells.some((cell, index) => measureOf(headings[index]?.column) && holdsNumber(cell));
      const hasErrors =
        amountIndexes.some((index) => /^#|^\d/.test(cellText(cells[index]) ?? '')) &&
        !gsrnsInTitle(cells).length;
      if (!hasFigures && !hasErrors) {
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
