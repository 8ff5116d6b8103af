import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Table, type Column } from '@/components/ui/table';
import { useCellName } from '@/components/use-cell-name';
import { useFormat } from '@/components/use-format';
import { CATEGORIES, type Category } from '@/lib/costs/report';
import type { PublishedCell } from '@/lib/releases/figures';

export function CellTable({ cells }: { cells: PublishedCell[] }): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const nameOf = useCellName();

  function share({ categories }: PublishedCell, category: Category): string {
    const group = categories?.find((each) => each.categories.includes(category));
    if (!group || group.categories.length === 1) return format.number(group?.krPerKw);
    return group.categories.at(-1) === category ? `${format.number(group.krPerKw)}*` : '*';
  }

  const figure = (header: string, cell: Column<PublishedCell>['cell']): Column<PublishedCell> => ({
    header,
    cell,
    numeric: true,
  });
  return (
    <Table
      label={t('benchmarks.cells.title')}
      rows={cells}
      columns={[
        {
          header: t('benchmarks.cell'),
          cell: (cell) => <span className="block min-w-40 lg:whitespace-nowrap">{nameOf(cell)}</span>,
        },
        figure('øre/kWh', ({ orePerKwh }) => format.number(orePerKwh, 1)),
        figure(t('common.krPerKw'), ({ krPerKw }) => format.number(krPerKw)),
        figure(t('benchmarks.cells.middleHalf'), ({ quartiles }) =>
          quartiles ? `${format.number(quartiles[0])}–${format.number(quartiles[2])}` : '–',
        ),
        ...CATEGORIES.map((category) =>
          figure(t(`common.category.${category}`), (cell) => share(cell, category)),
        ),
        ...(['owners', 'turbines', 'turbineYears'] as const).map((count) =>
          figure(t(`benchmarks.${count}`), (cell) => format.number(cell[count])),
        ),
      ]}
    />
  );
}
