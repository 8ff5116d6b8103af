import type { Place, Problem } from '@/lib/i18n/problem';
import type { Cell } from '@/lib/sheets/workbook';
import { isAmount, measureOf, type ColumnChoices, type CostColumn, type Heading } from './columns';
import { unitInTitles } from './titles';

/** One cell, with what its column or row says that it is. */
export interface Field extends Pick<Heading, 'isSubtotal' | 'role'> {
  column: CostColumn;
  scale: number;
  cell: Cell;
  row?: number;
  columnLabel?: string;
}

/** The cells of one turbine-year, still unread, whichever way the table runs. */
export interface Entry {
  fields: Field[];
  place: Place;
}

export interface UnknownColumn {
  /** What to name it by in `columns`. */
  key: string;
  header: string;
  samples: string[];
}

/** A header and the rows down to the next one. A sheet may hold several, say one for each turbine. */
export interface Section {
  rows: Cell[][];
  /** Indexes into `rows`; `end` is the first after the section. */
  header: number;
  end: number;
  /** The sheet's name and the rows of text above the header. */
  titles: Cell[][];
  /** The same without those of the sheet's earlier tables. */
  ownTitles: Cell[][];
  /** The turbine that the titles or the caller name. */
  gsrn?: Field;
  /** The caller names a park, for figures that name neither turbine nor park. */
  forPark?: boolean;
  /** The caller's year, for a table that has none. */
  year?: number;
  choices: ColumnChoices;
  /** In such a file an unquoted decimal comma pushes the rest of its row to the right. */
  commaSeparated: boolean;
  /** A piece of a sheet that is pasted into the grid, which may be production or notes alone. */
  isFragment?: boolean;
}

export interface Table {
  headings: Heading[];
  entries: Entry[];
  unknown: (UnknownColumn & { place: Place })[];
  problems: Problem[];
}

const SAMPLES = 3;

export function unknownColumn(heading: Heading, cells: string[], place: Place): Table['unknown'][number] {
  return { key: heading.key, header: heading.text, samples: cells.slice(0, SAMPLES), place };
}

/** What to multiply a heading's figures by: its own unit, or else the one that the titles give amounts. */
export function scaleOf({ column, unit }: Heading, titles: Cell[][], index: number): number {
  if (unit && unit.measures === measureOf(column)) return unit.scale;
  return (isAmount(column) && unitInTitles(titles, index)?.scale) || 1;
}
