import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Empty } from '@/components/ui/page';
import { Table, type Column } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import type { Column as GridColumn } from '@/lib/costs/grid-cells';
import { CATEGORY_FIELDS } from '@/lib/costs/report';
import { figuresOf, type TurbineWithCosts } from '@/lib/costs/turbine-costs';
import { useColumnLabel } from './labels';

/** The years with figures, for reading. It is on the public page too, so it has no income. */
export function CostTable({
  turbine,
  markedYear,
}: {
  turbine: TurbineWithCosts;
  markedYear?: number;
}): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const label = useColumnLabel();
  const rows = turbine.years.flatMap((year) =>
    year.values
      ? {
          ...year.values,
          ...figuresOf(year, turbine.capacityKw),
          ...(year.open && { orePerKwh: null, krPerKw: null }),
          marks: [
            year.open && t('grid.year.soFar'),
            year.partYear && t('grid.year.part'),
            year.share && t('grid.year.share'),
          ]
            .filter(Boolean)
            .join(', '),
        }
      : [],
  );
  if (rows.length === 0) return <Empty title={t('grid.noReports')} />;

  type Row = (typeof rows)[number];
  const aside = (text: string): ReactNode => (
    <span className="block text-sm font-normal text-muted">{text}</span>
  );
  const figure = (field: GridColumn, cell: (row: Row) => ReactNode): Column<Row> => ({
    header: (
      <>
        {label(field)} {aside(t('grid.unit', { field }))}
      </>
    ),
    cell,
    numeric: true,
  });

  return (
    <Table
      label={t('grid.title')}
      rows={rows}
      isMarked={({ year }) => year === markedYear}
      columns={[
        {
          header: t('common.year'),
          cell: ({ year, marks }) => (
            <>
              {year} {marks && aside(marks)}
            </>
          ),
        },
        figure('totalOre', ({ totalOre }) => (
          <strong className="font-semibold">{format.kroner(totalOre)}</strong>
        )),
        figure('orePerKwh', ({ orePerKwh }) => format.number(orePerKwh, 1)),
        figure('krPerKw', ({ krPerKw }) => format.number(krPerKw)),
        ...CATEGORY_FIELDS.map((field) =>
          figure(field, (row) => (
            <>
              {format.kroner(row[field])}{' '}
              {field === 'repairOre' &&
                row.repairComponent &&
                aside(t(`grid.component.${row.repairComponent}`))}
            </>
          )),
        ),
        figure('productionKwh', ({ productionKwh, productionSource: source }) => (
          <>
            {format.number(productionKwh)}{' '}
            {source && source !== 'yearly' && aside(t(`common.productionSource.${source}`))}
          </>
        )),
        rows.some(({ downtimeHours }) => downtimeHours !== null) &&
          figure('downtimeHours', ({ downtimeHours }) => format.upTo(downtimeHours, 1)),
        rows.some(({ note, source }) => note ?? source) && {
          header: `${label('note')} / ${label('source')}`,
          cell: ({ note, source }) => (
            <span className="block min-w-32 text-sm wrap-anywhere">
              {note} {source && aside(source)}
            </span>
          ),
        },
      ]}
    />
  );
}
