import { isSumLabel, parseOwnerType } from '@/lib/cost-sheets/read/cells';
import { isUnitRow } from '@/lib/cost-sheets/read/headings';
import { titlesIncludeVat, unitInTitles } from '@/lib/cost-sheets/read/titles';
import type { Locale } from '@/lib/i18n/locale';
import { error, isError, warning, type Place, type Problem } from '@/lib/i18n/problem';
import {
  BLANK_INVESTMENT,
  BUILDING_FIELDS,
  isAmount,
  isItemised,
  isSameInvestment,
  isText,
  PRICE_FIELDS,
  sumOre,
  sumsOf,
  type InvestmentValues,
} from '@/lib/investments/investment';
import type { OwnerType } from '@/lib/owners/owner-types';
import { yearIn } from '@/lib/sheets/dates';
import { findTable, placeOfSheet, rowsBelow } from '@/lib/sheets/find-table';
import { parseGsrn } from '@/lib/sheets/gsrn';
import { cellText, columnLabel } from '@/lib/sheets/headers';
import { holdsNumber, inferNumberLocale, parseOre } from '@/lib/sheets/numbers';
import { parsed, unreadable, type Parsed } from '@/lib/sheets/parsed';
import type { Cell, Workbook } from '@/lib/sheets/workbook';
import type { Ore } from '@/lib/units/money';
import { readInvestment } from './cells';
import { investmentHeadings, type InvestmentColumn, type InvestmentHeading } from './headings';

export interface InvestmentRow {
  gsrn: string;
  owner: string | null;
  ownerType: OwnerType | null;
  ownedFrom: number | null;
  values: InvestmentValues;
  /** The label of each column that the sheet has. About the rest it says nothing. */
  labels: ReadonlyMap<string, string>;
  place: Place;
}

export interface InvestmentSheet {
  rows: InvestmentRow[];
  problems: Problem[];
}

interface Layout {
  /** `further` are more columns of the same text, which is joined. */
  columns: Map<InvestmentColumn, { index: number; scale: number; further: number[] }>;
  labels: Map<string, string>;
  locale: Locale | undefined;
}

/** What rounding each amount to whole kroner can add up to. */
const ROUNDING_ORE = 800;

function parseYear(cell: Cell | undefined): Parsed<number | null> {
  const [text, year] = [cellText(cell), yearIn(cell)];
  return text === null || year ? parsed(year ?? null) : unreadable('costYearUnreadable', text);
}

/** A sum that stands alone is a turnkey price, and a turnkey price that only repeats the items is their sum. */
function withSumsSettled(values: InvestmentValues, totalOre: Ore | null): InvestmentValues {
  if (isItemised(values))
    return values.turnkeyOre === sumOre(values, BUILDING_FIELDS) ? { ...values, turnkeyOre: null } : values;
  return values.turnkeyOre === null && totalOre
    ? { ...values, turnkeyOre: totalOre - sumsOf(values, null).paidOre }
    : values;
}

function readRow(
  cells: Cell[],
  { columns, labels, locale }: Layout,
  place: Place,
  problems: Problem[],
): InvestmentRow[] {
  const cellOf = (column: InvestmentColumn): { cell: Cell | undefined; scale?: number } => {
    const { index = -1, scale, further = [] } = columns.get(column) ?? {};
    const joined =
      further.length > 0 && [index, ...further].flatMap((each) => cellText(cells[each]) ?? []).join('; ');
    return { cell: joined || cells[index], scale };
  };
  const report = (problem: Problem, column = problem.field ?? ''): null => {
    problems.push({ ...problem, ...place, column: labels.get(column) });
    return null;
  };
  const read = <T>(
    column: InvestmentColumn,
    parse: (cell: Cell | undefined, scale?: number) => Parsed<T>,
  ): T | null => {
    const { cell, scale } = cellOf(column);
    const result = parse(cell, scale);
    return result.ok ? result.value : report(result.problem, column);
  };

  const number = parseGsrn(cellOf('gsrn').cell);
  if (!(number.ok && number.value) && isSumLabel(cells.find((cell) => cell !== null))) return [];
  const reading = readInvestment(cellOf, locale);
  for (const problem of reading.problems) report(problem);
  const totalOre = read('total', (cell, scale) => parseOre(cell, locale, scale));
  const values = withSumsSettled(reading.values, totalOre);
  if (isSameInvestment(values, BLANK_INVESTMENT)) return [];

  if (!number.ok) report(number.problem, 'gsrn');
  else if (!number.value) report(error('costGsrnMissing'), 'gsrn');
  if (!number.ok || !number.value || reading.problems.length > 0) return [];

  // Sheets differ in whether their sum holds the grant and what was prepaid.
  const { netOre, paidOre, prepaidOre } = sumsOf(values, null);
  const grossOre = sumOre(values, PRICE_FIELDS);
  const slackOre = ROUNDING_ORE * Math.min(cellOf('total').scale ?? 1, 1000);
  if (
    totalOre !== null &&
    [netOre, paidOre, grossOre, grossOre + prepaidOre].every((ore) => Math.abs(ore - totalOre) > slackOre)
  ) {
    report(error('costTotalDisagrees', { values: { stated: totalOre / 100, sum: paidOre / 100 } }), 'total');
  }
  const owner = cellText(cellOf('owner').cell)?.normalize().replace(/\s+/g, ' ') ?? null;
  const [ownerType, ownedFrom] = [read('ownerType', parseOwnerType), read('ownedFrom', parseYear)];
  return [{ gsrn: number.value, owner, ownerType, ownedFrom, values, labels, place }];
}

function layoutOf(
  rows: Cell[][],
  at: number,
  headings: InvestmentHeading[],
  where: Place,
  problems: Problem[],
): Omit<Layout, 'locale'> {
  const [titles, header = [], body] = [rows.slice(0, at), rows[at], rows.slice(at + 1)];
  const units = isUnitRow(body[0]) ? body.slice(0, 1) : [];
  const layout: Omit<Layout, 'locale'> = { columns: new Map(), labels: new Map() };
  headings.forEach(({ column, scale }, index) => {
    const place = { ...where, row: at + 1, column: columnLabel(index, header[index]) };
    const other = column && layout.labels.get(column);
    if (other && isText(column)) layout.columns.get(column)?.further.push(index);
    else if (other) problems.push(error('costColumnRepeated', { ...place, values: { other } }));
    else if (column && column !== 'ignore') {
      const unit =
        unitInTitles(
          units.map((row) => [row[index] ?? null]),
          0,
        ) ?? unitInTitles(titles, index);
      layout.columns.set(column, { index, scale: scale ?? unit?.scale ?? 1, further: [] });
      layout.labels.set(column, place.column);
    } else if (!column && body.some((row) => holdsNumber(row[index]))) {
      problems.push(
        warning('costColumnUnknown', { ...place, values: { header: cellText(header[index]) ?? '–' } }),
      );
    }
  });
  if (titlesIncludeVat([...titles, header])) problems.push(warning('costsIncludeVat', where));
  return layout;
}

/** The investments on all of a workbook's sheets, one to a row, or null if no sheet holds a table of them. */
export function readInvestmentSheet(
  { fileName: file, sheets, separatorLocale }: Workbook,
  numberLocale?: Locale,
): InvestmentSheet | null {
  const tables = sheets.map(({ name, rows }) => ({
    rows,
    where: placeOfSheet(file, name),
    table: findTable(rows, { readHeader: investmentHeadings }),
  }));
  if (!tables.some(({ table }) => table)) return null;

  const problems: Problem[] = [];
  const found = tables.flatMap(({ rows, where, table }) => {
    if (!table) {
      if (rows.some((row) => row.some(holdsNumber))) problems.push(warning('investmentTableSkipped', where));
      return [];
    }
    const { at, header: headings } = table;
    const { columns, labels } = layoutOf(rows, at, headings, where, problems);
    if (!columns.has('gsrn')) {
      problems.push(error('investmentGsrnColumnMissing', where));
      return [];
    }
    const amounts = [...columns]
      .filter(([column]) => isAmount(column))
      .flatMap(([, { index }]) => rows.slice(at + 1).map((row) => row[index]));
    const locale = inferNumberLocale(amounts) ?? numberLocale ?? separatorLocale;
    return rowsBelow(rows, at).flatMap(({ row, cells }) => {
      if (row === at + 2 && isUnitRow(cells) && !cells[columns.get('gsrn')!.index]) return [];
      const place = { ...where, row };
      if (separatorLocale === 'en' && cells.slice(headings.length).some((cell) => cell !== null))
        problems.push(error('costRowTooLong', place));
      return readRow(cells, { columns, labels, locale }, place, problems);
    });
  });
  if (found.length === 0 && !problems.some(isError)) problems.push(error('costSheetEmpty', { file }));
  return { rows: found, problems };
}
