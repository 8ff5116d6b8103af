import { isBudget } from '@/lib/cost-sheets/read/budget';
import { mentionsCosts, readHeading, type Heading } from '@/lib/cost-sheets/read/columns';
import { isUnitRow } from '@/lib/cost-sheets/read/headings';
import { holdsMoney, incomeColumns, incomeRows, isIncome } from '@/lib/cost-sheets/read/income';
import { labelsOver, yearInTitles } from '@/lib/cost-sheets/read/titles';
import { givesUnits, unitAt } from '@/lib/cost-sheets/read/unit-rows';
import type { Unit } from '@/lib/cost-sheets/read/units';
import { columnLabels } from '@/lib/cost-sheets/read/value-columns';
import { unitInYearHeading, yearInHeading } from '@/lib/cost-sheets/read/year-headings';
import { isFigure } from '@/lib/sheets/find-table';
import { looksLikeGsrn } from '@/lib/sheets/gsrn';
import { holdsNumber } from '@/lib/sheets/numbers';
import { FIELDS, type Field } from './cells';

export type Block = string[][];

/** A copied block with headings, turned so that they run along its top. */
export interface PastedTable {
  titles: string[];
  /** Those of income and budget have the column `ignore`. */
  headings: Heading[];
  body: Block;
  yearColumn: number | null;
  /** One for each row of the body, where the years have their own. */
  rowUnits: (Unit | undefined)[];
}

export const widthOf = (block: Block): number => block.reduce((most, row) => Math.max(most, row.length), 0);
export const fieldOf = ({ column }: Heading): Field | undefined =>
  FIELDS.find((field) => field === column || field === `${column}Ore`);

const headingOf = (text = ''): Heading => readHeading(text, {});
const ignoredIf = (ignored: boolean, heading: Heading): Heading =>
  ignored && holdsMoney(heading) ? { ...heading, column: 'ignore' } : heading;
const isUnits = ([label, ...values]: string[]): boolean => givesUnits(label, values);

/** Also one that is no calendar year, such as 2023/24: its figures must not land in the cursor's. `2.000` is an amount. */
const mentionsYear = (text = ''): boolean =>
  !/^\d\D\d{3}/.test(text) &&
  (yearInHeading(text) !== undefined || (!holdsNumber(text) && /\b(?:19|20)\d\d\b/.test(text)));

/** A row such as `Udskrevet⇥12-03-2025` is about the sheet, and heads no column. */
const isRemark = ([label = '', ...values]: string[]): boolean =>
  /^(?:mølle|vindmølle|turbine|model|opført|udskr|printed|dato|date)/i.test(label) &&
  !values.some((text) => yearInHeading(text) !== undefined);

/** A field and its values. Without figures beside it, `Udgifter` is a title or a corner. */
function isLine([label, ...values]: string[]): boolean {
  const field = fieldOf(headingOf(label));
  return field !== undefined && (field !== 'totalOre' || !mentionsCosts(label) || values.some(isFigure));
}

/** The first of the rows that score highest, or -1 if none scores. */
function bestRow(rows: Block, score: (row: string[]) => number): number {
  const scores = rows.map(score);
  return scores.indexOf(scores.reduce((best, each) => Math.max(best, each), 1));
}

function categoriesDown(block: Block): PastedTable | null {
  const top = block.slice(0, Math.max(0, block.findIndex(isLine)));
  const yearsAt = bestRow(top, (row) =>
    row.some(isFigure) || isRemark(row) ? 0 : row.slice(1).filter(mentionsYear).length,
  );
  const titleYear = yearsAt < 0 && widthOf(block) === 2 ? yearInTitles(top) : undefined;
  const isDated = yearsAt >= 0 || titleYear !== undefined;
  const fields = block.filter(isLine);
  if (fields.length < 2 && !(isDated && fields[0]?.some(holdsNumber))) return null;

  const [years = [], rest] = [top[yearsAt], block.slice(yearsAt + 1)];
  const titles = yearsAt < 0 ? top.filter((row) => !row.some(holdsNumber)) : top.slice(0, yearsAt);
  const valueIndexes = Array.from({ length: widthOf(block) - 1 }, (_, index) => index + 1);
  const startsWithIncome = yearsAt >= 0 && isIncome(labelsOver([...titles, years], 0));
  const income = incomeRows(rest, { labelIndex: 0, valueIndexes }, startsWithIncome);
  const lines = rest
    .map((row, at) => ({ row, heading: ignoredIf(income.has(at), headingOf(row[0])) }))
    .filter(({ row }) => !isUnits(row) && (isLine(row) || row.slice(1).some(holdsNumber)));

  const yearOf = (index: number): string => {
    const year = titleYear ?? yearInHeading(years[index]);
    const planned = isBudget(columnLabels(titles, years, rest[0] ?? [], index), year);
    return [planned && 'Budget', year ?? years[index]].filter(Boolean).join(' ');
  };
  const unitRows = block.filter(isUnits).reverse();
  return {
    titles: [...titles.filter((row) => !isUnits(row)).flat(), years[0] ?? ''],
    headings: [headingOf(), ...lines.map(({ heading }) => heading)],
    body: valueIndexes.map((index) => [yearOf(index), ...lines.map(({ row }) => row[index] ?? '')]),
    yearColumn: isDated ? 0 : null,
    rowUnits: valueIndexes.map(
      (index) => unitInYearHeading(years[index]) ?? unitRows.map((row) => unitAt(row, index)).find(Boolean),
    ),
  };
}

/** By its heading, or else the first column if it holds years. A sum row's word does not count against it. */
function yearColumnOf(headings: Heading[], body: Block): number | null {
  const named = headings.findIndex(({ column }) => column === 'year');
  const dated = headings.findIndex(({ key }) => /^dat[oe]$/.test(key));
  if (named >= 0 || dated >= 0) return named >= 0 ? named : dated;
  const [corner = headingOf()] = headings;
  const isCorner = !fieldOf(corner) || (corner.column === 'total' && mentionsCosts(corner.text));
  const firsts = body.map(([first = '']) => first).filter((text) => holdsNumber(text) || mentionsYear(text));
  const areYears = firsts.length > 0 && firsts.every((text) => mentionsYear(text));
  return isCorner && areYears && widthOf(body) > 1 ? 0 : null;
}

function categoriesAcross(block: Block): PastedTable | null {
  const hasNumbers = (row: string[]): boolean =>
    row.some((text) => holdsNumber(text) && !looksLikeGsrn(text));
  const namesFields = (row: string[]): boolean => !hasNumbers(row) && row.map(headingOf).some(fieldOf);
  const first = block.findIndex(namesFields);
  if (first < 0 || block.slice(0, first).some((row) => row.filter(holdsNumber).length > 1)) return null;
  // A title or a group header that says `Udgifter` names a field too.
  const next = block.findIndex((row, at) => at > first && row.some(Boolean));
  const known = (at: number): number => block[at]?.filter((text) => headingOf(text).column).length ?? 0;
  const isTitle =
    block[first]?.some(mentionsCosts) && namesFields(block[next] ?? []) && known(next) >= known(first);
  const at = isTitle ? next : first;

  const [titles, header = [], below = []] = [block.slice(0, at), block[at], block[at + 1]];
  // `1.000 kr.` is a unit only on a row that has no year.
  const units =
    isUnitRow(below.filter(Boolean)) &&
    (!below.some(holdsNumber) || (!below[0] && !fieldOf(headingOf(header[0]))))
      ? below
      : [];
  const body = block.slice(at + (units.length > 0 ? 2 : 1));
  const named = Array.from({ length: widthOf(block) }, (_, index): Heading => {
    const heading = headingOf(header[index]);
    return { ...heading, unit: heading.unit ?? headingOf(units[index]).unit };
  });
  const yearColumn = yearColumnOf(named, body);
  const income = incomeColumns(titles, named);
  return {
    titles: [...titles.flat(), yearColumn === 0 || !fieldOf(headingOf(header[0])) ? (header[0] ?? '') : ''],
    headings: named.map((heading, index) =>
      ignoredIf(income.has(index) || isBudget(labelsOver(titles, index)), heading),
    ),
    body,
    yearColumn,
    rowUnits: body.map((row) => unitInYearHeading(row[yearColumn ?? -1])),
  };
}

/** The block's table, whichever way it runs, or null if it has no headings. */
export function pastedTable(block: Block): PastedTable | null {
  return categoriesDown(block) ?? categoriesAcross(block);
}
