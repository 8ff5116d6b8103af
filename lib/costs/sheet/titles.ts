import { cellText, normaliseHeader } from '@/lib/sheets/headers';
import type { Cell } from '@/lib/sheets/workbook';
import { holdsNumber, looksLikeGsrn, yearIn } from './cells';
import { isOnlyUnit, mentionsCosts } from './columns';
import { splitUnit, type Unit } from './units';

const GSRN_IN_TEXT = /(?<!\d)(?:\d{18}|57(?:\s?\d){16}|\d[.,]\d+e\+17)(?!\d)/gi;
const YEAR_IN_TEXT = /(?<![\d./-])(?:19|20)\d\d(?![\d/-]|\.\d)/g;
const ABOUT_FIGURES = /\b(?:beloeb|tal|amounts?|figures|values|aar|year)\b|regnskab/;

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

/**
 * The money unit that a title (`Alle beløb i t.kr.`) or a group header gives the column at `index`.
 * A title that states a figure, such as `Udgift til køb: 4,5 mio. kr.`, gives none.
 */
export function unitInTitles(titles: Cell[][], index: number): Unit | undefined {
  for (const row of titles.toReversed()) {
    if (row.some((cell) => holdsNumber(cell) && !yearIn(cell) && !looksLikeGsrn(cell))) continue;
    const nearest = row.slice(0, index + 1).findLast((cell) => cell !== null);
    const general = row.filter((cell) => /^(?:alle?|beloeb|amounts|figures)\b/.test(normaliseHeader(cell)));
    const filled = row.filter((cell) => cell !== null);
    for (const cell of filled.length === 1 ? filled : [nearest ?? null, ...general]) {
      const { unit, rest } = splitUnit(normaliseHeader(cell));
      const statesFigure = /\d/.test(rest.replace(GSRN_IN_TEXT, '').replace(/\b(?:19|20)\d\d\b/g, ''));
      const saysIn =
        /\b(?:i|in) (?:hele )?1 ?000\b/.test(normaliseHeader(cell)) ||
        /\((?:t\.? ?kr|1\.?000|mio)/i.test(String(cell));
      if (
        unit?.measures === 'money' &&
        (saysIn || !statesFigure) &&
        (isOnlyUnit(cell) || describesFigures(cell))
      ) {
        return unit;
      }
    }
  }
  return undefined;
}

export function titlesIncludeVat(titles: Cell[][]): boolean {
  return titles.flat().some((cell) => /\b(?:in[ck]l\w*|med|with) (?:moms|vat)\b/.test(normaliseHeader(cell)));
}
