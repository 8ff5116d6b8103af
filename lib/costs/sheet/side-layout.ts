import type { Cell, Sheet } from '@/lib/sheets/workbook';
import { holdsNumber, isFigure, looksLikeGsrn, yearIn } from './cells';
import { isCategory, isOnlyUnit, mentionsCosts, readHeading, type ColumnChoices } from './columns';

const SAMPLE_ROWS = 60;
const NEAR_TITLE_ROWS = 4;

/** Where a table with its categories down the side keeps what. */
export interface SideLayout {
  labelIndex: number;
  /** One for each year, or the single amount column of a list that has a year on every row. */
  valueIndexes: number[];
  yearIndex?: number;
  /** What every row holds, when the rows are turbines and only a title says so. */
  sharedLabel?: string;
}

function namesCosts(cell: Cell | undefined, choices: ColumnChoices): boolean {
  if (typeof cell !== 'string') return false;
  const { column } = readHeading(cell, choices);
  return isCategory(column) || (column === 'total' && mentionsCosts(cell));
}

/** The layout under this header, if it has years across or an amount column, and categories below. */
export function sideLayoutAt(
  { name: sheetName, rows }: Sheet,
  at: number,
  choices: ColumnChoices,
): SideLayout | undefined {
  const header = rows[at] ?? [];
  const years = header.flatMap((cell, index) => (yearIn(cell) ? [index] : []));
  const yearIndex = header.findIndex((cell) => readHeading(cell, choices).column === 'year');
  const amountIndex = header.findIndex(isOnlyUnit);
  const isList = years.length === 0 && yearIndex >= 0 && amountIndex >= 0;
  const valueIndexes = isList ? [amountIndex] : years;
  // A row of amounts can hold a 2000 too, but then it has a category's label or other numbers.
  const isFigures = header.some((cell) => isFigure(cell) || isCategory(readHeading(cell, choices).column));
  if (valueIndexes[0] === undefined || isFigures) return undefined;

  const sample = rows
    .slice(at + 1, at + SAMPLE_ROWS)
    .filter((row) => valueIndexes.some((index) => holdsNumber(row[index])));
  // A bare `I alt` stands under any kind of table, so it counts only below a header that starts with `År`.
  const scores = Array.from(
    { length: valueIndexes[0] },
    (_, index) =>
      sample.filter(
        (row) =>
          namesCosts(row[index], choices) ||
          (index === yearIndex &&
            rows[at - 1]?.some(looksLikeGsrn) &&
            readHeading(row[index], choices).column === 'total'),
      ).length,
  );
  const best = Math.max(0, ...scores);
  if (best > 0)
    return { labelIndex: scores.indexOf(best), valueIndexes, yearIndex: isList ? yearIndex : undefined };

  const titles = [sheetName, ...rows.slice(Math.max(0, at - NEAR_TITLE_ROWS), at).flat()];
  const title = titles.findLast((cell) => namesCosts(cell, choices));
  const hasTurbines = header.some((cell) => readHeading(cell, choices).column === 'gsrn');
  return title && hasTurbines && !isList
    ? { labelIndex: -1, valueIndexes, sharedLabel: String(title) }
    : undefined;
}
