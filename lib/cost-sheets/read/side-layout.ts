import { parsePeriod, yearIn } from '@/lib/sheets/dates';
import { isFigure } from '@/lib/sheets/find-table';
import { looksLikeGsrn } from '@/lib/sheets/gsrn';
import { holdsNumber } from '@/lib/sheets/numbers';
import type { Cell, Sheet } from '@/lib/sheets/workbook';
import { namesActuals } from './budget';
import { isCategory, isOnlyUnit, mentionsCosts, readHeading, type ColumnChoices } from './columns';
import { yearInTitles } from './titles';
import { yearInHeading } from './year-headings';

const SAMPLE_ROWS = 60;
const NEAR_TITLE_ROWS = 4;

/** Where a table with its categories down the side keeps what. */
export interface SideLayout {
  labelIndex: number;
  /** One for each year, or the single amount column of a list. */
  valueIndexes: number[];
  yearIndex?: number;
  /** A list without years, which holds that of its title. */
  yearFromTitle?: boolean;
  /** What every row holds, when the rows are turbines and only a title says so. */
  sharedLabel?: string;
}

function namesCosts(cell: Cell | undefined, choices: ColumnChoices): boolean {
  if (typeof cell !== 'string') return false;
  const { column } = readHeading(cell, choices);
  return isCategory(column) || column === 'income' || (column === 'total' && mentionsCosts(cell));
}

/** The amount column of a list: by its header, or by its first line where a year's title is all it has. */
function amountIndexAt(rows: Cell[][], at: number, choices: ColumnChoices): number {
  const header = rows[at] ?? [];
  const named = header.findIndex(
    (cell, index) => index > 0 && (isOnlyUnit(cell) || (namesActuals(cell) && !yearInHeading(cell))),
  );
  if (named >= 0 || !yearInTitles([header])) return named;
  const first =
    rows.slice(at + 1, at + NEAR_TITLE_ROWS).find((row) => row.some((cell) => cell !== null)) ?? [];
  const isLine =
    first.filter(holdsNumber).length === 1 &&
    first.some((cell) => isCategory(readHeading(cell, choices).column));
  return isLine ? first.findIndex(holdsNumber) : -1;
}

/** The layout under this header, if it has years across or an amount column, and categories below. */
export function sideLayoutAt(
  { name: sheetName, rows }: Sheet,
  at: number,
  choices: ColumnChoices,
): SideLayout | undefined {
  const header = rows[at] ?? [];
  // In the first column, `Regnskab 2024` is a title.
  const years = header.flatMap((cell, index) =>
    (index > 0 ? yearInHeading(cell) : yearIn(cell)) ? [index] : [],
  );
  const yearIndex = header.findIndex((cell) => readHeading(cell, choices).column === 'year');
  const isList = years.length === 0;
  const valueIndexes = isList ? [amountIndexAt(rows, at, choices)].filter((index) => index >= 0) : years;
  // A row of amounts can hold a 2000 too, but then it has a category's label or other numbers.
  const isFigures = header.some((cell) => isFigure(cell) || isCategory(readHeading(cell, choices).column));
  if (valueIndexes[0] === undefined || isFigures) return undefined;

  const sample = rows
    .slice(at + 1, at + SAMPLE_ROWS)
    .filter((row) => valueIndexes.some((index) => holdsNumber(row[index])));
  const yearFromTitle = isList && yearIndex < 0;
  // Lines with dates of their own may be from other years than the title's.
  if (yearFromTitle && sample[0]?.slice(0, valueIndexes[0]).some(parsePeriod)) return undefined;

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
  // A column that says `Udgift` on every line names less than the categories beside it.
  const named = scores.map((score, index) =>
    sample.some((row) => isCategory(readHeading(row[index], choices).column)) ? score : 0,
  );
  const ranked = named.some(Boolean) ? named : scores;
  const best = Math.max(0, ...ranked);
  if (best > 0) {
    const ownYears = isList && !yearFromTitle;
    return {
      labelIndex: ranked.indexOf(best),
      valueIndexes,
      yearIndex: ownYears ? yearIndex : undefined,
      yearFromTitle,
    };
  }

  const titles = [sheetName, ...rows.slice(Math.max(0, at - NEAR_TITLE_ROWS), at).flat()];
  const title = titles.findLast((cell) => namesCosts(cell, choices));
  const hasTurbines = header.some((cell) =>
    ['gsrn', 'park'].includes(readHeading(cell, choices).column ?? ''),
  );
  return title && hasTurbines && !isList
    ? { labelIndex: -1, valueIndexes, sharedLabel: String(title) }
    : undefined;
}
