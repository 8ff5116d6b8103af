import type { Locale } from '@/lib/i18n/locale';
import { type Problem, type ProblemCode, warning } from '@/lib/i18n/problem';
import { type DateOrder, inferDateOrder, parseDate } from '@/lib/sheets/dates';
import { columnLabel } from '@/lib/sheets/headers';
import { parseNumber } from '@/lib/sheets/numbers';
import type { Parsed } from '@/lib/sheets/parsed';
import type { Cell } from '@/lib/sheets/workbook';
import type { Column, Table } from './table';

/** What the rows of one table have in common. */
export interface TableContext {
  table: Table;
  fileName: string;
  numberLocale: Locale | undefined;
  dateOrder: DateOrder;
  problems: Problem[];
}

/** The two date columns settle the order together, as one of them may hold only a few dates. */
export function dateOrderOf({ sheet, firstRow, columns }: Table): DateOrder {
  const dateColumns = [columns.connectedOn, columns.decommissionedOn].filter(
    (column) => column !== undefined,
  );
  return inferDateOrder(
    sheet.rows.slice(firstRow).flatMap((row) => dateColumns.map(({ index }) => row[index])),
  );
}

/** Reads one row's cells, and files each problem with its place. What cannot be read is undefined. */
export class RowReader {
  readonly context: TableContext;
  /** The spreadsheet's own number. */
  readonly row: number;
  private readonly cells: Cell[];

  constructor(context: TableContext, rowIndex: number) {
    this.context = context;
    this.row = rowIndex + 1;
    this.cells = context.table.sheet.rows[rowIndex] ?? [];
  }

  cell(column: Column | undefined): Cell {
    return column ? (this.cells[column.index] ?? null) : null;
  }

  number(column: Column | undefined): number | undefined {
    const cell = this.cell(column);
    if (typeof cell === 'number') return cell;
    return cell === null ? undefined : this.take(parseNumber(cell, this.context.numberLocale), column);
  }

  date(column: Column | undefined): string | undefined {
    return this.take(parseDate(this.cell(column), this.context.dateOrder), column);
  }

  take<Value>(result: Parsed<Value | null>, column: Column | undefined): Value | undefined {
    if (result.ok) return result.value ?? undefined;
    this.report(result.problem, column);
    return undefined;
  }

  warn(code: ProblemCode, column: Column | undefined, values?: Problem['values']): void {
    this.report(warning(code, { values }), column);
  }

  private report(problem: Problem, column: Column | undefined): void {
    const { fileName, table, problems } = this.context;
    problems.push({
      ...problem,
      file: fileName,
      sheet: table.sheet.name,
      row: this.row,
      column: column && columnLabel(column.index, column.header),
    });
  }
}
