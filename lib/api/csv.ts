import type { OutputCell } from '@/lib/sheets/output-table';
import { writePlainCsv } from '@/lib/sheets/write-csv';

/** A nested field becomes a column such as `key.age`, and a list stays JSON in its cell. */
function flatten(value: unknown, name = ''): [string, OutputCell][] {
  if (Array.isArray(value)) return [[name, JSON.stringify(value)]];
  if (typeof value !== 'object' || value === null)
    return [[name, typeof value === 'boolean' ? String(value) : (value as OutputCell)]];
  return Object.entries(value).flatMap(([key, inner]) => flatten(inner, name ? `${name}.${key}` : key));
}

export function csvOf(rows: unknown[], columnsWhenEmpty: string[]): string {
  const flat = rows.map((row) => new Map(flatten(row)));
  const columns = flat.length > 0 ? [...new Set(flat.flatMap((row) => [...row.keys()]))] : columnsWhenEmpty;
  return writePlainCsv([columns, ...flat.map((row) => columns.map((column) => row.get(column)))]);
}
