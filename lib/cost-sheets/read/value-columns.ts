import { error, warning, type Problem } from '@/lib/i18n/problem';
import { looksLikeGsrn } from '@/lib/sheets/gsrn';
import { cellText, columnLabel } from '@/lib/sheets/headers';
import { holdsNumber } from '@/lib/sheets/numbers';
import type { Cell } from '@/lib/sheets/workbook';
import { isBudget } from './budget';
import { isSumLabel } from './cells';
import { isCategory, readHeading } from './columns';
import type { SideLayout } from './side-layout';
import type { Section } from './table';
import { labelsOver, yearInTitles } from './titles';
import { yearInHeading } from './year-headings';

export interface ValueColumn {
  index: number;
  /** Undefined in a list with a year on every row. */
  year?: number;
}

/** What is written over a column, nearest first. `Budget` may stand in the row below the years. */
function columnLabels(titles: Cell[][], header: Cell[], below: Cell[], index: number): (Cell | undefined)[] {
  const isSubheader = !below.some(holdsNumber) && !readHeading(below.find(cellText), {}).column;
  return [
    isSubheader ? below[index] : null,
    header[index],
    ...labelsOver([...titles, [header[0] ?? null]], index),
  ];
}

/** With categories down: the columns to read, and a word about every other that has figures. */
export function valueColumns(
  { rows, header: at, end, titles, choices, year: givenYear }: Section,
  { labelIndex, valueIndexes, yearIndex, yearFromTitle }: SideLayout,
): { columns: ValueColumn[]; problems: Problem[] } {
  const [header = [], ...body] = rows.slice(at, end);
  const titleYear = yearFromTitle ? (givenYear ?? yearInTitles([...titles, header])) : undefined;
  if (yearFromTitle && !titleYear)
    return { columns: [], problems: [error('costYearColumnMissing', { row: at + 1 })] };

  const columns: ValueColumn[] = [];
  const problems: Problem[] = [];
  const width = body.reduce((widest, row) => Math.max(widest, row.length), header.length);
  for (let index = 0; index < width; index++) {
    const isValue = valueIndexes.includes(index);
    const { text, column } = readHeading(header[index], choices);
    // Sums, notes and the lines' own numbers are passed over without loss.
    const isAside =
      index === yearIndex ||
      (column && !isCategory(column)) ||
      (!/\d{4}/.test(text) && (index <= labelIndex || isSumLabel(text)));
    if (!isValue && isAside) continue;

    const year = titleYear ?? yearInHeading(header[index]);
    const planned = isBudget(columnLabels(titles, header, body[0] ?? [], index), year);
    if (isValue && !planned) columns.push({ index, year });
    else if (body.some((row) => holdsNumber(row[index]) && !looksLikeGsrn(row[index]))) {
      const place = { row: at + 1, column: columnLabel(index, header[index]) };
      problems.push(warning(planned ? 'costBudgetLeftOut' : 'costColumnSkipped', place));
    }
  }
  if (titleYear && !givenYear && columns.length > 0)
    problems.push(warning('costYearFromTitle', { row: at + 1, values: { year: titleYear } }));
  return { columns, problems };
}
