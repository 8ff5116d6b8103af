import { yearIn } from '@/lib/sheets/dates';
import { cellText } from '@/lib/sheets/headers';
import { holdsNumber } from '@/lib/sheets/numbers';
import type { Cell } from '@/lib/sheets/workbook';
import { isSumLabel } from './cells';
import { isAmount, measureOf, type CostColumn, type Heading } from './columns';
import { isUnitRow } from './headings';
import { rowsSummed } from './sums';
import type { Field, Section } from './table';
import { gsrnsInTitle } from './titles';

export interface Row {
  cells: Cell[];
  /** As the spreadsheet numbers it. */
  number: number;
  /** The nearest row of text above it within the table, such as `Budget`. */
  subheading?: Cell;
}

/** Sum rows beyond this many that match nothing are errors anyway, and each costs a pass over the table. */
const MAX_FAILED_SUMS = 20;

/** The rows that are turbine-years, without sums and remarks, and the turbine that a title gives each. */
export function bodyRows(section: Section, headings: Heading[]): { body: Row[]; turbines: Map<Row, Field> } {
  const indexOf = (column: CostColumn): number => headings.findIndex((heading) => heading.column === column);
  const [gsrnIndex, yearIndex, parkIndex] = [indexOf('gsrn'), indexOf('year'), indexOf('park')];
  const amountIndexes = headings.flatMap(({ column }, index) => (isAmount(column) ? [index] : []));
  const labelIndexes = headings.flatMap(({ column }, index) =>
    column === 'note' || column === 'source' ? [] : [index],
  );
  const body: Row[] = [];
  const bodyCells: Cell[][] = [];
  const turbines = new Map<Row, Field>();
  let turbine = section.gsrn;
  let failedSums = 0;
  let subheading: Cell | undefined;

  const first = section.header + (isUnitRow(section.rows[section.header + 1]) ? 2 : 1);
  for (let at = first; at < section.end; at++) {
    const row = { cells: section.rows[at] ?? [], number: at + 1, subheading };
    const { cells } = row;
    const dated = yearIn(cells[yearIndex]) !== undefined;
    if (isSumLabel(cells[gsrnIndex]) || (gsrnIndex < 0 && dated && isSumLabel(cells[0]))) continue;
    const [hasGsrn, hasPark] = [gsrnIndex, parkIndex].map((index) => cellText(cells[index]) !== null);
    if (!hasGsrn && isSumLabel(cells[parkIndex])) continue;
    if (!dated && !(hasGsrn && hasPark)) {
      const hasFigures = cells.some((cell, index) => measureOf(headings[index]?.column) && holdsNumber(cell));
      const hasErrors =
        amountIndexes.some((index) => /^#|^\d/.test(cellText(cells[index]) ?? '')) &&
        !gsrnsInTitle(cells).length;
      if (!hasFigures && !hasErrors) {
        const [gsrn, another] = gsrnsInTitle(cells);
        if (gsrn && !another) turbine = { column: 'gsrn', scale: 1, cell: gsrn, row: row.number };
        subheading = cells.find(cellText) ?? subheading;
        continue;
      }
      const identified = yearIndex < 0 && (hasGsrn || hasPark);
      if (!identified && labelIndexes.some((index) => isSumLabel(cells[index]))) continue;
      const unlabelled = cellText(cells[yearIndex]) === null && !hasGsrn && !hasPark;
      if (unlabelled && failedSums < MAX_FAILED_SUMS) {
        if (rowsSummed(cells, bodyCells, amountIndexes) > 0) continue;
        failedSums++;
      }
    }
    body.push(row);
    bodyCells.push(cells);
    if (turbine) turbines.set(row, turbine);
  }
  return { body, turbines };
}
