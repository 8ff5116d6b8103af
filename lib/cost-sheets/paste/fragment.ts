// A paste may be too small a piece of a sheet for an upload to recognise: one category, or no years.
// Here it is given what it lacks, and handed to the same readers.
import { FIELDS } from '@/lib/costs/grid-cells';
import { findTable, highestScore, isFigure } from '@/lib/sheets/find-table';
import { looksLikeGsrn } from '@/lib/sheets/gsrn';
import { cellText } from '@/lib/sheets/headers';
import { holdsNumber } from '@/lib/sheets/numbers';
import type { Cell } from '@/lib/sheets/workbook';
import { readCategoriesDown } from '../read/categories-down';
import { mentionsCosts, readHeading, type Heading } from '../read/columns';
import { isUnitRow } from '../read/headings';
import type { Section, Table } from '../read/table';
import { yearInTitles } from '../read/titles';
import { yearInHeading } from '../read/year-headings';
import { readYearsDown } from '../read/years-down';
import { widthOf, yearsBelow, type PasteTarget } from './plan';

export interface Fragment {
  table: Table;
  /** The cells with what was added, which the table's problems refer to. */
  rows: Cell[][];
  /** The years are the block's own, and not the cursor's. */
  isDated: boolean;
}

const headingOf = (cell: Cell | undefined): Heading => readHeading(cell, {});
const namesField = (cell: Cell | undefined): boolean => {
  const { column } = headingOf(cell);
  return FIELDS.some((field) => field === column || field === `${column}Ore`);
};

/** Also one that is no calendar year, such as 2023/24: its figures must not land in the cursor's. */
const mentionsYear = (cell: Cell): boolean =>
  yearInHeading(cell) !== undefined || (!holdsNumber(cell) && /\b(?:19|20)\d\d\b/.test(String(cell)));

/** A row such as `Udskrevet⇥12-03-2025` is about the sheet, and heads no column. */
const isRemark = ([label, ...values]: Cell[]): boolean =>
  /^(?:mølle|vindmølle|turbine|model|opført|udskr|printed|dato|date)/i.test(String(label)) &&
  !values.some(yearInHeading);

/** A field and its values. Without figures beside it, `Udgifter` is a title or a corner. */
const isLine = ([label, ...values]: Cell[]): boolean =>
  namesField(label) &&
  (headingOf(label).column !== 'total' || !mentionsCosts(label) || values.some(isFigure));

function sectionOf(rows: Cell[][], header: number, gsrn: string, corner: Cell = null): Section {
  const titles = [...rows.slice(0, header), [corner]].filter((row) => row.some(cellText));
  return {
    rows,
    header,
    end: rows.length,
    titles,
    ownTitles: titles,
    gsrn: { column: 'gsrn', scale: 1, cell: gsrn },
    choices: {},
    commaSeparated: false,
    isFragment: true,
  };
}

function categoriesDown(block: Cell[][], target: PasteTarget): Fragment | null {
  const [width, first, lines] = [widthOf(block), block.findIndex(isLine), block.filter(isLine)];
  const countYears = (row: Cell[]): number =>
    row.some(isFigure) || isRemark(row) ? 0 : row.slice(1).filter(mentionsYear).length;
  const own = findTable(block, highestScore(countYears, first));
  const titleYear = width === 2 ? yearInTitles(block.slice(0, first)) : undefined;
  const isDated = Boolean(own ?? titleYear);
  if (lines.length < 2 && !(isDated && lines[0]?.some(holdsNumber))) return null;

  const at = own?.at ?? block.findIndex((row) => isLine(row) || row.some(isFigure));
  const years = titleYear ? [titleYear] : yearsBelow(target);
  const rows = own ? block : block.toSpliced(at, 0, [null, ...years.slice(0, width - 1)]);
  const valueIndexes = [...Array(width).keys()].filter(
    (index) => index > 0 && (!own || yearInHeading(rows[at]![index])),
  );
  return {
    table: readCategoriesDown(sectionOf(rows, at, target.gsrn), { labelIndex: 0, valueIndexes }),
    rows,
    isDated,
  };
}

/** By its heading, or else the first column if it holds years; or -1. A sum row's word does not count against it. */
function yearColumnOf(header: Cell[], body: Cell[][]): number {
  const named = header.findIndex((cell) => headingOf(cell).column === 'year');
  const dated = header.findIndex((cell) => /^dat[oe]$/.test(headingOf(cell).key));
  if (named >= 0 || dated >= 0) return named >= 0 ? named : dated;
  const isCorner =
    !namesField(header[0]) || (headingOf(header[0]).column === 'total' && mentionsCosts(header[0]));
  const firsts = body
    .map(([first = null]) => first)
    .filter((cell) => holdsNumber(cell) || mentionsYear(cell));
  return isCorner && firsts.length > 0 && firsts.every(mentionsYear) && widthOf(body) > 1 ? 0 : -1;
}

function categoriesAcross(block: Cell[][], target: PasteTarget): Fragment | null {
  const firstFigures = block.findIndex((row) => row.filter(holdsNumber).length > 1);
  const found = findTable(block, {
    withinRows: firstFigures < 0 ? block.length : firstFigures,
    readHeader: (row) =>
      row.some(namesField) && !row.some((cell) => holdsNumber(cell) && !looksLikeGsrn(cell))
        ? row.filter((cell) => headingOf(cell).column).length
        : null,
    // A title or a group header that says `Udgifter` names a field too.
    replaces: (lower, upper) =>
      block[upper.at]!.some(mentionsCosts) &&
      lower.header >= upper.header &&
      !block
        .slice(upper.at + 1, lower.at)
        .flat()
        .some(cellText),
  });
  if (!found) return null;

  const { at } = found;
  const [header = [], below = []] = block.slice(at);
  const start = at + (isUnitRow(below) && !below.some(holdsNumber) ? 2 : 1);
  const own = yearColumnOf(header, block.slice(start));
  const [index, years] = [own < 0 ? widthOf(block) : own, yearsBelow(target)];
  const rows = block.map((row, each) => {
    const year = each === at ? 'År' : own < 0 ? years[each - start] : undefined;
    return year ? Object.assign(Array<Cell>(index).fill(null), row, { [index]: year }) : row;
  });
  return { table: readYearsDown(sectionOf(rows, at, target.gsrn, header[own])), rows, isDated: own >= 0 };
}

/** Null if the block has no headings. */
export function readFragment(block: Cell[][], target: PasteTarget): Fragment | null {
  return categoriesDown(block, target) ?? categoriesAcross(block, target);
}
