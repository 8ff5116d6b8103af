import { isAmount, showValue, type Edit, type Field as GridField } from '@/lib/costs/grid-cells';
import { REPORT_FIELDS } from '@/lib/costs/report';
import type { Locale } from '@/lib/i18n/locale';
import { isError, type Problem } from '@/lib/i18n/problem';
import { textCell } from '@/lib/sheets/csv-text';
import { yearIn } from '@/lib/sheets/dates';
import { parseGsrn } from '@/lib/sheets/gsrn';
import { cellText } from '@/lib/sheets/headers';
import { parseOre } from '@/lib/sheets/numbers';
import type { Cell } from '@/lib/sheets/workbook';
import { yearRanges } from '@/lib/units/years';
import { parseComponent, parseQuantity } from '../read/cells';
import { measureOf, readHeading, type Heading } from '../read/columns';
import { findCostTables } from '../read/find-tables';
import { settleNumberLocale } from '../read/number-locale';
import { categoryOre, joinedText } from '../read/read-entry';
import type { Field, Table } from '../read/table';
import { yearInHeading } from '../read/year-headings';
import { readFragment } from './fragment';
import {
  onOneLine,
  refused,
  remarkOn,
  widthOf,
  yearsBelow,
  type PastePlan,
  type PasteRemark,
  type PasteTarget,
} from './plan';

function gridFieldOf(column: Heading['column']): GridField | undefined {
  return REPORT_FIELDS.find((field) => field === column || field === `${column}Ore`);
}

/** What one grid cell shows. An unreadable figure lands as it was written, for the user to mend. */
function textOf(field: GridField, cells: Field[], numbers: Locale | undefined, locale: Locale): string {
  const measures = measureOf(cells[0]?.column);
  if (!measures) return onOneLine(joinedText(cells));
  const lines = [];
  for (const each of cells) {
    const { cell, scale } = each;
    const figure = isAmount(field)
      ? parseOre(cell, numbers, scale)
      : parseQuantity(cell, numbers, { measures, scale });
    if (!figure.ok) return onOneLine(joinedText(cells));
    if (figure.value !== null) lines.push({ field: each, ore: figure.value });
  }
  return lines.length > 0 ? showValue(field, categoryOre(lines), locale) : '';
}

/** The rows and columns that the reader passed over, by the names that the block gives them. */
function leftOut(tables: Table[], rows: Cell[][]): Record<'columns' | 'rows' | 'budget', string[]> {
  const names = { columns: [] as string[], rows: [] as string[], budget: [] as string[] };
  for (const { headings, problems } of tables) {
    for (const { text, column, isSubtotal } of headings) {
      const isSummed = !isSubtotal && headings.some((other) => other.isSubtotal && other.column === column);
      if (text && column !== 'year' && (!gridFieldOf(column) || isSummed)) names.columns.push(text);
    }
    for (const { code, row = 0, column } of problems) {
      const name = column?.replace(/^\w+ \((.*)\)$/, '$1') ?? cellText(rows[row - 1]?.find(cellText)) ?? '–';
      const year = column && yearInHeading(name);
      if (code === 'costIncomeLeftOut') names.columns.push(name);
      if (code === 'costColumnSkipped') names.rows.push(name);
      if (code === 'costBudgetLeftOut' && !names.columns.includes(name))
        names.budget.push(year ? `Budget ${year}` : name);
    }
  }
  return names;
}

function place(tables: Table[], rows: Cell[][], isDated: boolean, target: PasteTarget): PastePlan {
  const errors: Problem[] = tables.flatMap(({ problems }) => problems.filter(isError));
  const numbers = settleNumberLocale(tables, target.locale, undefined);
  const names = leftOut(tables, rows);
  const edits = new Map<number, Edit[]>();

  for (const { fields } of tables.flatMap(({ entries }) => entries)) {
    const cellOf = (column: Field['column']): Cell | undefined =>
      fields.findLast((field) => field.column === column && field.cell !== null)?.cell;
    const gsrn = parseGsrn(cellOf('gsrn'));
    if (gsrn.ok && gsrn.value && gsrn.value !== target.gsrn) return refused('otherTurbine', gsrn.value);
    const component = parseComponent(cellOf('repairComponent'));
    if (!component.ok) errors.push(component.problem);

    const year = yearIn(cellOf('year')) ?? NaN;
    const own = [...new Set(fields.flatMap(({ column }) => gridFieldOf(column) ?? []))].map((field) => {
      if (field === 'repairComponent') return { year, field, text: (component.ok && component.value) || '' };
      const cells = fields.filter(({ column }) => gridFieldOf(column) === field);
      return { year, field, text: textOf(field, cells, numbers, target.locale) };
    });
    if (own.every(({ text }) => !text)) continue;
    if (!isDated && !year) return refused('tooTall', yearRanges(yearsBelow(target)));
    if (JSON.stringify(edits.get(year) ?? own) !== JSON.stringify(own))
      return refused('yearTwice', String(year));
    if (target.years.includes(year)) edits.set(year, own);
    else names.rows.push(cellText(cellOf('year')) ?? '–');
  }
  if (errors.length > 0) return { edits: [], remarks: [], errors };

  const how: PasteRemark[] = isDated ? [{ code: 'byYear' }, { code: 'byHeading' }] : [{ code: 'byHeading' }];
  return {
    edits: [...edits.values()].flat(),
    remarks: [
      ...how,
      ...remarkOn('columnsLeftOut', names.columns),
      ...remarkOn('rowsLeftOut', names.rows),
      ...remarkOn('budgetLeftOut', names.budget),
    ],
  };
}

/** A copied list may begin anywhere, so `Revisor⇥2.000` is an amount, where in a file it would head the year 2000. */
function asListLine(row: Cell[]): Cell[] {
  const [label, value] = row;
  const { text, column } = readHeading(label, {});
  return text && !column && /^\d\D\d{3}$/.test(String(value)) && yearIn(value) ? [text, `${value} kr.`] : row;
}

/** Reads the block as an upload of the same cells is read. Null if it has no headings. */
export function pasteByHeading(block: string[][], target: PasteTarget): PastePlan | null {
  const cells = block.map((row) => row.map(textCell));
  const rows = widthOf(cells) === 2 ? cells.map(asListLine) : cells;
  const found = findCostTables({ name: '', rows }, { choices: {}, gsrn: target.gsrn, commaSeparated: false });
  const lacks = ({ problems }: Table, ...codes: Problem['code'][]): boolean =>
    problems.some(({ code }) => codes.includes(code));
  if (found.some((table) => !lacks(table, 'costYearColumnMissing', 'costAmountColumnMissing'))) {
    return place(
      found.filter((table) => !lacks(table, 'costAmountColumnMissing')),
      rows,
      true,
      target,
    );
  }
  const fragment = readFragment(rows, target);
  return fragment && place([fragment.table], fragment.rows, fragment.isDated, target);
}
