import type { Cell } from './workbook';

/** Pass numbers as numbers: a string is always written so that it stays text. */
export type OutputCell = Cell | undefined;

export interface OutputColumn {
  header: string;
  /** How Excel shows the column's cells, and treats what is typed into them. */
  format?: 'text' | 'kroner' | 'whole';
  /** In characters. A column is never narrower than its header. */
  width?: number;
}

export interface OutputTable {
  name: string;
  columns: OutputColumn[];
  /** The rows, a few at a time. A writer holds only one batch. */
  batches: Iterable<OutputCell[][]> | AsyncIterable<OutputCell[][]>;
  /** Such as a credit. A workbook gives it a sheet of its own; CSV has no room for it. */
  about?: { name: string; lines: string[] };
}
