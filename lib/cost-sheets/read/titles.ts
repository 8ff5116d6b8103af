import { yearIn } from '@/lib/sheets/dates';
import { isFigure } from '@/lib/sheets/find-table';
import { looksLikeGsrn } from '@/lib/sheets/gsrn';
import { cellText, normaliseHeader } from '@/lib/sheets/headers';
import type { Cell } from '@/lib/sheets/workbook';
import { isOnlyUnit, mentionsCosts } from './columns';
import { splitUnit, type Unit } from './units';

const GSRN_IN_TEXT = /(?<!\d)(?:\d{18}|57(?:\s?\d){16}|\d[.,]\d+e\+17)(?!\d)/gi;
const YEAR_IN_TEXT = /(?<![\d./-])(?:19|20)\d\d(?![\d/-]|\.\d)/g;
const ABOUT_FIGURES = /\b(?:beloeb|tal|amounts?|figures|values|aar|year)\b|regnskab|budget/;

function distinct<T>(values: T[]): T[] {
  return [...new Set(values)];
}

function describesFigures(cell: Cell): boolean {
  return mentionsCosts(cell) || ABOUT_FIGURES.test(normaliseHeader(cell));
}

/** The turbine numbers that a title's cells mention, damaged ones included. */
export function gsrnsInTitle(row: Cell[]): Cell[] {
  return distinct(
    row.flatMap((cell): Cell[] =>
      looksLikeGsrn(cell) ? [cell] : (cellText(cell)?.match(GSRN_IN_TEXT) ?? []),
    ),
  );
}

/** The one year of `Driftsudgifter 2021` or a sheet named `2021`. A print date is not the accounts' year. */
export function yearInTitles(titles: Cell[][]): number | undefined {
  for (const row of titles.toReversed()) {
    const cells = row.filter((cell) => cell !== null);
    if (!cells.some(describesFigures) && !(cells.length === 1 && yearIn(cells[0]))) continue;
    const years = distinct(cells.flatMap((cell) => cellText(cell)?.match(YEAR_IN_TEXT) ?? []));
    if (years.length === 1) return Number(years[0]);
  }
  return undefined;
}

/** The titles of what comes next: rows further up belong to the figures between. */
export function belowLastFigures(rows: Cell[][]): Cell[][] {
  return rows.slice(rows.findLastIndex((row) => row.some(isFigure)) + 1);
}

/** The titles and group headers over a column, nearest first. A merged cell has its text furthest left. */
export function labelsOver(titles: Cell[][], index: number): Cell[] {
  return titles
    .filter((row) => !row.some(isFigure))
    .map((row) => row.slice(0, index + 1).findLast(cellText) ?? null)
    .reverse();
}

/** A title that states a figure, such as `Udgifter under 1.000 kr. er udeladt`, gives no unit. */
function moneyUnitIn(cell: Cell): Unit | undefined {
  const words = normaliseHeader(cell);
  const { unit } = splitUnit(words);
  if (unit?.measures !== 'money') return undefined;
  if (isOnlyUnit(cell)) return unit;
  const phrase = /\(([^()]*)\)|\b(?:i|in) ((?:hele )?\S+(?: \S+)?)\s*$/i.exec(cellText(cell) ?? '');
  if (phrase && isOnlyUnit(phrase[1] ?? phrase[2])) return describesFigures(cell) ? unit : undefined;
  const statesFigure = /\d/.test(
    words.replace(GSRN_IN_TEXT, '').replace(/\b(?:(?:19|20)\d\d|in? (?:hele )?1 ?000)\b/g, ''),
  );
  return describesFigures(cell) && !statesFigure ? unit : undefined;
}

/** The money unit that a title (`Alle beløb i t.kr.`) or a group header gives the column at `index`. */
export function unitInTitles(titles: Cell[][], index: number): Unit | undefined {
  for (const row of titles.toReversed()) {
    if (row.some(isFigure)) continue;
    const filled = row.filter((cell) => cell !== null);
    const group = row.slice(0, index + 1).findLast((cell) => cell !== null) ?? null;
    const general = filled.filter((cell) =>
      /^(?:alle?|beloeb|amounts|figures)\b/.test(normaliseHeader(cell)),
    );
    const unit = (filled.length === 1 ? filled : [group, ...general]).map(moneyUnitIn).find(Boolean);
    if (unit) return unit;
  }
  return undefined;
}

export function titlesIncludeVat(titles: Cell[][]): boolean {
  return titles.flat().some((cell) => /\b(?:in[ck]l\w*|med|with) (?:moms|vat)\b/.test(normaliseHeader(cell)));
}
