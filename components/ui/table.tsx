import type { ReactNode } from 'react';

export interface Column<Row> {
  header: ReactNode;
  cell: (row: Row) => ReactNode;
  /** Right-aligned, in tabular digits. */
  numeric?: boolean;
  /** Left out on a phone. */
  wideOnly?: boolean;
  /** Set on the column that the rows are sorted by. */
  sorted?: 'ascending' | 'descending';
  footer?: ReactNode;
}

/** Lets a wide table scroll sideways, by keyboard too, instead of widening the page. */
export function Scrollable({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div
      role="group"
      aria-label={label}
      tabIndex={0}
      className="relative overflow-x-auto print:overflow-visible"
    >
      {children}
    </div>
  );
}

interface TableProps<Row> {
  label: string;
  /** The first column names the row. */
  columns: (Column<Row> | false)[];
  rows: readonly Row[];
  rowKey?: (row: Row) => string | number;
  /** Picks the row that the page is about. */
  isMarked?: (row: Row) => boolean;
}

export function Table<Row>({ label, columns, rows, rowKey, isMarked }: TableProps<Row>): ReactNode {
  const shown = columns
    .filter((column) => column !== false)
    .map((column) => ({
      ...column,
      className:
        [column.numeric && 'figure', column.wideOnly && 'max-sm:hidden'].filter(Boolean).join(' ') ||
        undefined,
    }));
  const cells = (content: (column: Column<Row>) => ReactNode): ReactNode =>
    shown.map((column, index) =>
      index === 0 ? (
        <th key={index} scope="row" className={column.className}>
          {content(column)}
        </th>
      ) : (
        <td key={index} className={column.className}>
          {content(column)}
        </td>
      ),
    );

  return (
    <Scrollable label={label}>
      <table className="data-table" aria-label={label}>
        <thead>
          <tr>
            {shown.map(({ header, className, sorted }, index) => (
              <th key={index} scope="col" aria-sort={sorted} className={className}>
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr
              key={rowKey?.(row) ?? index}
              aria-current={isMarked?.(row) || undefined}
              className="aria-[current]:bg-brand-wash"
            >
              {cells(({ cell }) => cell(row))}
            </tr>
          ))}
        </tbody>
        {shown.some(({ footer }) => footer !== undefined) && (
          <tfoot>
            <tr>{cells(({ footer }) => footer)}</tr>
          </tfoot>
        )}
      </table>
    </Scrollable>
  );
}
