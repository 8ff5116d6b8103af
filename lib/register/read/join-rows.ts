import type { MasterField, MasterValue } from '../master-data';
import { outranks } from '../merge';
import type { Figures } from '../period';
import type { RegisterEntry } from './register-file';
import type { DataRow } from './rows';
import type { Column } from './table';

interface Sourced<Value> {
  value: Value;
  row: DataRow;
}

/** Keeps each key's value from whichever row has it. Rows that disagree are reported together. */
function join<Key, Value extends MasterValue>(
  rows: DataRow[],
  entriesOf: (row: DataRow) => Iterable<[Key, Value]>,
  columnOf: (row: DataRow, key: Key) => Column | undefined,
): [Key, Value][] {
  const joined = new Map<Key, Sourced<Value>>();
  for (const row of rows) {
    for (const [key, value] of entriesOf(row)) {
      const held = joined.get(key);
      const kept = held && !outranks(value, held.value) ? held : { value, row };
      joined.set(key, kept);
      if (!held || String(held.value) === String(value)) continue;
      row.reader.warn('registerRowsConflict', columnOf(row, key), {
        gsrn: row.id,
        value: String(value) || '-',
        otherValue: String(held.value) || '-',
        otherRow: held.row.reader.row,
        otherSheet: held.row.reader.context.table.sheet.name,
        kept: String(kept.value),
      });
    }
  }
  return [...joined].map(([key, { value }]) => [key, value]);
}

function joinTurbine(rows: DataRow[]): RegisterEntry {
  const master = join(
    rows,
    (row) => Object.entries(row.master) as [MasterField, MasterValue][],
    (row, field) => row.reader.context.table.columns[field === 'position' ? 'easting' : field],
  );
  const figures = join(
    rows,
    (row) => row.figures,
    (row, period) => row.reader.context.table.periods.find((column) => column.period === period),
  );
  return { master: Object.fromEntries(master), figures: new Map(figures) };
}

/** One entry for each turbine number, however many rows it stands on. */
export function joinTurbineRows(rows: DataRow[]): Map<string, RegisterEntry> {
  const turbines = new Map<string, RegisterEntry>();
  const rowsById = new Map<string, DataRow[]>();
  for (const row of rows) {
    turbines.set(row.id, { master: row.master, figures: row.figures });
    if (!rowsById.get(row.id)?.push(row)) rowsById.set(row.id, [row]);
  }
  for (const [gsrn, itsRows] of rowsById) {
    if (itsRows.length > 1) turbines.set(gsrn, joinTurbine(itsRows));
  }
  return turbines;
}

export function addFigures(all: Figures[]): Figures {
  const total: Figures = new Map();
  for (const figures of all) {
    for (const [period, kwh] of figures) total.set(period, (total.get(period) ?? 0) + kwh);
  }
  return total;
}

/** A park on several rows has several meters, so its rows are added up. */
export function addParkRows(rows: DataRow[]): Map<string, Figures> {
  const parks = new Map<string, Figures>();
  for (const { id, figures } of rows) parks.set(id, addFigures([parks.get(id) ?? new Map(), figures]));
  return parks;
}
