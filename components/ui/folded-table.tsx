'use client';

import { useState, type ReactNode } from 'react';
import { Details } from './page';
import { Table } from './table';
import type { TextTable } from './text-table';

/** A long table that few open. Its cells travel as text, and become elements only when it is unfolded. */
export function FoldedTable({ title, columns, rows }: { title: string } & TextTable): ReactNode {
  const [opened, setOpened] = useState(false);
  return (
    <Details title={title} onToggle={() => setOpened(true)}>
      {opened && (
        <div className="[&_tbody]:whitespace-nowrap">
          <Table
            label={title}
            rows={rows}
            columns={columns.map((column, at) => ({
              ...column,
              cell: (row: TextTable['rows'][number]) => row[at],
            }))}
          />
        </div>
      )}
    </Details>
  );
}
