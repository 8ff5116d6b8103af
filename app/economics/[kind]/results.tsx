import { memo, type ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import { KeyFigures } from '@/components/ui/facts';
import { Section } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import type { Presentation, ResultTable } from '../_calculators/calculator';

const FIGURES_IN_A_ROW = 4;

export function Answer({ answer, remarks = [] }: Presentation): ReactNode {
  return (
    <div className="space-y-2 border-l-4 border-brand bg-brand-wash px-5 py-4">
      <p className="font-serif text-xl font-semibold sm:text-2xl">{answer}</p>
      {remarks.map((remark) => (
        <p key={remark}>{remark}</p>
      ))}
    </div>
  );
}

function Figures({ title, columns, rows }: ResultTable): ReactNode {
  const format = useFormat();
  return (
    <Section title={title}>
      <div className="[&_table]:text-sm [&_td]:px-2 [&_th]:px-2">
        <Table
          label={title}
          rows={rows}
          columns={columns.map(({ label, decimals }, index) => ({
            header: label,
            numeric: index > 0 && !rows.some((row) => typeof row[index] === 'string'),
            cell: ({ [index]: cell }: ResultTable['rows'][number]) =>
              typeof cell === 'string' || (index === 0 && !decimals) ? cell : format.number(cell, decimals),
          }))}
        />
      </div>
    </Section>
  );
}

/** Kept from rendering at each keystroke, so that typing stays quick while the results catch up. */
export const Results = memo(function Results({ figures, charts, tables }: Presentation): ReactNode {
  const format = useFormat();
  const facts = figures.map(({ value, decimals, ...fact }) => ({
    ...fact,
    value: format.number(value, decimals),
  }));
  const rows = Array.from({ length: Math.ceil(facts.length / FIGURES_IN_A_ROW) }, (_, row) =>
    facts.slice(row * FIGURES_IN_A_ROW, (row + 1) * FIGURES_IN_A_ROW),
  );
  return (
    <>
      <div className="space-y-5 md:[&_dl]:gap-y-0 [&_dl>div]:row-span-3 [&_dl>div]:grid [&_dl>div]:grid-rows-subgrid [&_dl>div]:gap-y-0">
        {rows.map((row, index) => (
          <KeyFigures key={index} figures={row} />
        ))}
      </div>
      {charts.map((chart, index) => (
        <Chart key={index} {...chart} />
      ))}
      {tables.map((table, index) => (
        <Figures key={index} {...table} />
      ))}
    </>
  );
});
