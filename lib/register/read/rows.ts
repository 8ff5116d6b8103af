import { parseGsrn } from '@/lib/sheets/gsrn';
import { cellText } from '@/lib/sheets/headers';
import { isGsrn } from '@/lib/units/gsrn';
import { STILL_IN_SERVICE } from '../master-data';
import { type Figures, inService, periodText } from '../period';
import { columnNamed, isSumLabel } from './columns';
import { layoutOf, listsExistingTurbines } from './layout';
import { parkIdOf, readMasterData } from './master-row';
import type { RegisterEntry } from './register-file';
import { RowReader, type TableContext } from './row-reader';

/** A turbine's row, or a park's. */
export interface DataRow extends RegisterEntry {
  id: string;
  reader: RowReader;
}

export interface SumRow {
  label: string;
  reader: RowReader;
}

export interface TableRows {
  data: DataRow[];
  sums: SumRow[];
}

function readFigures(reader: RowReader, zeroIsUnknown: boolean): Figures {
  const figures: Figures = new Map();
  for (const column of reader.context.table.periods) {
    const kwh = reader.number(column);
    if (kwh !== undefined && !(zeroIsUnknown && kwh === 0)) figures.set(column.period, kwh);
  }
  return figures;
}

function warnOfOddities({ id, master, figures, reader }: DataRow): void {
  const { key, periods } = reader.context.table;
  if (/^0+$/.test(id)) reader.warn('registerZeroGsrn', key);
  const serves = inService(master);
  for (const [period, kwh] of figures) {
    if (kwh === 0 || (kwh > 0 && serves(period))) continue;
    const column = periods.find((candidate) => candidate.period === period);
    const values = { id, period: periodText(period), kwh };
    if (kwh < 0) reader.warn('registerNegativeProduction', column, values);
    if (!serves(period)) reader.warn('registerProductionOutsideService', column, values);
  }
}

/** A sum row's label stands in the key's column or, where that is blank, in one nearby. */
function sumLabel(reader: RowReader): string | undefined {
  const { key, columns, unknown } = reader.context.table;
  const candidates = reader.cell(key) === null ? [...Object.values(columns), ...unknown] : [key];
  return cellText(candidates.map((column) => reader.cell(column)).find(isSumLabel)) ?? undefined;
}

function kindOf(reader: RowReader): 'data' | 'sum' | 'unnumbered' | 'other' {
  const { key, columns, periods } = reader.context.table;
  const keyCell = reader.cell(key);
  if (typeof keyCell === 'string' && isGsrn(keyCell)) return 'data';
  if (sumLabel(reader)) return 'sum';
  if (columnNamed(keyCell) === columnNamed(key.header)) return 'other';

  const filled = (column: typeof key | undefined): boolean => reader.cell(column) !== null;
  const hasFigures = periods.some(filled);
  const describesTurbine = [columns.connectedOn, columns.make, columns.municipality].some(filled);
  if (keyCell === null) {
    const hasTwoFields = Object.values(columns).filter(filled).length >= 2;
    if (describesTurbine && (hasFigures || hasTwoFields)) return 'unnumbered';
    return hasFigures ? 'sum' : 'other';
  }
  // A park's number has letters in it too, but no spaces.
  const isProse = (columns.gsrn ? /\p{L}{3}/u : /\s/).test(cellText(keyCell) ?? '');
  return isProse && !hasFigures && !describesTurbine ? 'other' : 'data';
}

export function readRows(context: TableContext): TableRows {
  const { table } = context;
  const zeroIsUnknown = layoutOf(table) === 'historical';
  const existing = listsExistingTurbines(table);
  const rows: TableRows = { data: [], sums: [] };

  for (let index = table.firstRow; index < table.sheet.rows.length; index++) {
    const reader = new RowReader(context, index);
    const kind = kindOf(reader);
    if (kind === 'sum') rows.sums.push({ label: sumLabel(reader) ?? '', reader });
    if (kind === 'unnumbered') reader.warn('registerRowWithoutNumber', table.key);
    if (kind !== 'data') continue;

    const keyCell = reader.cell(table.key);
    const gsrn = table.columns.gsrn && parseGsrn(keyCell);
    const id = gsrn ? reader.take(gsrn, table.key) : parkIdOf(keyCell);
    if (!id) {
      if (gsrn?.ok !== false) reader.warn('registerRowWithoutNumber', table.key);
      continue;
    }
    const master = gsrn ? readMasterData(reader) : {};
    if (existing) master.decommissionedOn = STILL_IN_SERVICE;
    const row = { id, master, figures: readFigures(reader, zeroIsUnknown), reader };
    warnOfOddities(row);
    rows.data.push(row);
  }

  // Without a label, only a row below all the data can be a sum.
  const lastDataRow = rows.data.at(-1)?.reader.row ?? 0;
  const isStray = ({ label, reader }: SumRow): boolean => !label && reader.row < lastDataRow;
  for (const { reader } of rows.sums.filter(isStray)) reader.warn('registerRowWithoutNumber', table.key);
  return { data: rows.data, sums: rows.sums.filter((sum) => !isStray(sum)) };
}
