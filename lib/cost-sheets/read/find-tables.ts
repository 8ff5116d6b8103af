import { warning } from '@/lib/i18n/problem';
import { yearIn, parsePeriod } from '@/lib/sheets/dates';
import { findTables, HEADER_WITHIN_ROWS, type FoundTable, isFigure } from '@/lib/sheets/find-table';
import { looksLikeGsrn } from '@/lib/sheets/gsrn';
import { cellText } from '@/lib/sheets/headers';
import { holdsNumber } from '@/lib/sheets/numbers';
import type { Workbook, Cell, Sheet } from '@/lib/sheets/workbook';
import { readCategoriesDown } from './categories-down';
import { readHeading, isCategory, mentionsCosts, type ColumnChoices } from './columns';
import { headingsAt, isUnitRow } from './headings';
import { sideLayoutAt, type SideLayout } from './side-layout';
import { unknownColumn, type UnknownColumn, type Field, type Section, type Table } from './table';
import { belowLastFigures, gsrnsInTitle, titlesIncludeVat, yearInTitles } from './titles';
import { readYearsDown } from './years-down';

export interface TableOptions extends Pick<Section, 'choices' | 'commaSeparated' | 'forPark' | 'year'> {
  gsrn?: string;
}

interface Header {
  side?: SideLayout;
  /** With years down, their column. */
  yearIndex?: number;
}

/** How many filled rows may stand above the first header, so that other workbooks are soon let go. */
const MAX_TITLE_ROWS = 60;

function isFilled(row: Cell[]): boolean {
  return row.some((cell) => cell !== null);
}

/** How many of our columns the row names, or 0 if they do not make it the header of a cost table. */
function headerStrength(rows: Cell[][], at: number, choices: ColumnChoices, turbineKnown: boolean): number {
  const row = rows[at] ?? [];
  if (row.some((cell) => isFigure(cell) || looksLikeGsrn(cell)) || row.filter(parsePeriod).length > 1)
    return 0;
  if (!row.some((cell) => readHeading(cell, choices).column)) return 0;
  const columns = new Set(headingsAt(rows, at, choices).map(({ column }) => column));
  columns.delete(undefined);
  const categories = [...columns].filter(isCategory).length;
  const [gsrn, year, total] = [columns.has('gsrn'), columns.has('year'), columns.has('total')];
  // Alone in its row, `Indtægter` heads a part of a table.
  const isAlone = row.filter((cell) => cell !== null).length === 1;
  const [park, income] = [columns.has('park'), !isAlone && columns.has('income')];
  const isHeader =
    categories >= 2 ||
    (park && (gsrn || total || categories === 1)) ||
    (income && (gsrn || park || year || categories === 1)) ||
    (gsrn && (year || total)) ||
    (categories === 1 && (gsrn || year)) ||
    (year && total && (turbineKnown || row.some(mentionsCosts) || rows[at + 1]?.some(looksLikeGsrn)));
  return isHeader && !row.some(yearIn) ? columns.size : 0;
}

/** Within a table, `Udgifter; kr.` is a row of units. It starts a list only under the title of another year. */
function hasYearTitle(rows: Cell[][], at: number, previous: FoundTable<Header>): boolean {
  const since = rows.slice(Math.max(previous.at + 1, at - MAX_TITLE_ROWS), at + 1);
  return yearInTitles(belowLastFigures(since)) !== undefined;
}

function findHeaders(
  { name, rows }: Sheet,
  { choices, gsrn, forPark = false }: TableOptions,
): FoundTable<Header>[] {
  let turbineKnown = forPark || gsrn !== undefined || gsrnsInTitle([name]).length > 0;

  const readHeader = (row: Cell[], at: number, previous?: FoundTable<Header>): Header | null => {
    if (row.some(isFigure) || !isFilled(row)) {
      turbineKnown ||= gsrnsInTitle(row).length > 0;
      return null;
    }
    const above = previous?.header;
    // A year that nobody has filled in.
    if (yearIn(row[above?.yearIndex ?? -1]) && row.filter(yearIn).length === 1) return null;
    const layout = sideLayoutAt({ name, rows }, at, choices);
    const side = layout?.yearFromTitle && previous && !hasYearTitle(rows, at, previous) ? undefined : layout;
    if (side && above?.side && isLabelled(row, above.side, choices)) return null;
    if (side && above?.side && continuesList(rows, at, previous!.at, above.side, choices)) return null;
    const strength = side ? 0 : headerStrength(rows, at, choices, turbineKnown);
    // Of two header rows, the lower one is the header and the upper one holds its groups.
    const isGroupRow =
      strength > 0 &&
      !isUnitRow(rows[at + 1]) &&
      headerStrength(rows, at + 1, choices, turbineKnown) >= strength;
    turbineKnown ||= gsrnsInTitle(row).length > 0;
    if (side) return { side };
    if (strength === 0 || isGroupRow || (previous?.at === at - 1 && !above?.side)) return null;
    return { yearIndex: headingsAt(rows, at, choices).findIndex(({ column }) => column === 'year') };
  };

  let filled = 0;
  const tooFar = rows.findIndex((row = []) => isFilled(row) && ++filled > MAX_TITLE_ROWS);
  return findTables(rows, {
    several: true,
    withinRows: tooFar < 0 ? rows.length : tooFar,
    readHeader,
    // A title with a year in it looks like a header, until the real one follows with no figures between.
    replaces: (lower, { at, header: { side } }) =>
      lower.header.side
        ? side !== undefined && !rows.slice(at + 1, lower.at).some((row) => hasFigures(row, side))
        : side?.yearFromTitle === true && !rows.slice(at + 1, lower.at).some((row) => row.some(isFigure)),
  });
}

function hasFigures(row: Cell[], layout: SideLayout): boolean {
  return row[layout.labelIndex] !== null && row.some((cell) => holdsNumber(cell) && !looksLikeGsrn(cell));
}

/** A row such as `Udetid, 2000` holds values, however much they look like years. `Tekst` heads the labels. */
function isLabelled(row: Cell[], { labelIndex }: SideLayout, choices: ColumnChoices): boolean {
  const { column, key } = readHeading(row[labelIndex], choices);
  return (
    column === 'downtimeHours' ||
    column === 'productionKwh' ||
    column === 'source' ||
    (column === 'note' && !/^te(?:ks|x)t$/.test(key)) ||
    (column === 'total' && !mentionsCosts(row[labelIndex]))
  );
}

const HEADS_A_LIST =
  /moelle|turbine|park|^(?:post|te(?:ks|x)t|konto|kategori|category|item|regnskab|drift)\w*$/;

/** `Revisor;2000` straight below a list's other lines is one more of them, and no header for the year 2000. */
function continuesList(
  rows: Cell[][],
  at: number,
  headerAt: number,
  layout: SideLayout,
  choices: ColumnChoices,
): boolean {
  const [header = [], before = [], row = []] = [rows[headerAt], rows[at - 1], rows[at]];
  const label = row[layout.labelIndex];
  const { key, column, role } = readHeading(label, choices);
  const follows = at - 1 === headerAt ? !header[layout.labelIndex] : hasFigures(before, layout);
  const isLine = column ? column === 'ignore' || (column === 'income' && !role) : !HEADS_A_LIST.test(key);
  if (!follows || !key || !isLine || label === header[layout.labelIndex] || gsrnsInTitle(row).length > 0)
    return false;
  const years = row.flatMap((cell) => yearIn(cell) ?? []);
  const areSuccessive = years.length > 1 && Math.abs(years[0]! - years[1]!) === 1;
  const areTheSame = years.join() === header.flatMap((cell) => yearIn(cell) ?? []).join();
  return years.length > 0 && !areSuccessive && !areTheSame;
}

/** The turbine of the nearest title that names any, unless that title names several. */
function turbineInTitles(titles: Cell[][]): Field | undefined {
  const [cell, another] = titles.map(gsrnsInTitle).findLast((numbers) => numbers.length > 0) ?? [];
  return cell && !another ? { column: 'gsrn', scale: 1, cell } : undefined;
}

/** Every cost table on a sheet, top to bottom. */
export function findCostTables(sheet: Sheet, options: TableOptions): Table[] {
  const { rows } = sheet;
  const headers = findHeaders(sheet, options);
  const sheetTitles = [[sheet.name], ...rows.slice(0, headers[0]?.at ?? 0).filter(isFilled)];
  let gsrn: Field | undefined = options.gsrn ? { column: 'gsrn', scale: 1, cell: options.gsrn } : undefined;

  // A later table's titles are the rows between it and the last figures above.
  const starts = headers.map(({ at }, index) => {
    const floor = (headers[index - 1]?.at ?? at) + 1;
    let start = at;
    while (
      start > floor &&
      (rows[start - 1] ?? []).filter(holdsNumber).length < 2 &&
      !rows[start - 1]?.some(isFigure)
    )
      start--;
    return start;
  });

  return headers.map(({ at, header: { side } }, index) => {
    const ownTitles = index === 0 ? sheetTitles : rows.slice(starts[index], at).filter(isFilled);
    const titles = index === 0 ? sheetTitles : [...sheetTitles, ...ownTitles];
    gsrn = turbineInTitles([...ownTitles, rows[at] ?? []]) ?? gsrn;
    const end = starts[index + 1] ?? rows.length;
    const section = {
      ...options,
      rows,
      header: at,
      end,
      titles,
      ownTitles: [[sheet.name], ...ownTitles],
      gsrn,
    };
    const table = side ? readCategoriesDown(section, side) : readYearsDown(section);
    if (titlesIncludeVat(ownTitles)) table.problems.push(warning('costsIncludeVat'));
    return table;
  });
}

/** For a sheet with too few known headers to be recognised: the others of a table that has years and figures. */
export function columnsOfUnknownTable({ sheets }: Workbook): UnknownColumn[] {
  for (const { rows } of sheets) {
    const filled = rows.slice(0, HEADER_WITHIN_ROWS).filter((row) => row.some((cell) => cell !== null));
    const first = filled.findIndex(
      (row) => row.some(isFigure) && row.some((cell) => yearIn(cell) || looksLikeGsrn(cell)),
    );
    const headings = filled[first - 1]?.map((cell) => readHeading(cell, {})) ?? [];
    const unknown = headings.flatMap((heading, index) => {
      if (!heading.key || heading.column) return [];
      const cells = filled.slice(first).flatMap((row) => cellText(row[index]) ?? []);
      const { key, header, samples } = unknownColumn(heading, cells, {});
      return { key, header, samples };
    });
    if (unknown.length > 0) return unknown;
  }
  return [];
}
