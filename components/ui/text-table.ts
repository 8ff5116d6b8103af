type Cell = string | number | null;

export interface TextColumn<Row> {
  header: string;
  numeric?: boolean;
  cell: (row: Row) => Cell;
}

/** A table as plain data, which a server component can hand to the browser. */
export interface TextTable {
  columns: Omit<TextColumn<never>, 'cell'>[];
  rows: Cell[][];
}

export function textTable<Row>(rows: Row[], columns: (TextColumn<Row> | false)[]): TextTable {
  const shown = columns.filter((column) => column !== false);
  return {
    columns: shown.map(({ header, numeric }) => ({ header, numeric })),
    rows: rows.map((row) => shown.map(({ cell }) => cell(row))),
  };
}
