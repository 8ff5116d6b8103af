import { sum } from 'd3-array';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { YearOfTurbine } from '@/components/comparison/findings';
import { useWording } from '@/components/comparison/use-wording';
import { Table, type Column } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import { compareYear } from '@/lib/comparison/compare';
import { CATEGORIES, type Category } from '@/lib/costs/report';

/** The year by category, beside the year before and the peers. Categories are merged as the peers' are. */
export function Costs({ benchmarks, turbine, year }: YearOfTurbine): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const wording = useWording();
  const result = compareYear(benchmarks, turbine, year);
  const comparison = typeof result === 'string' ? null : result;
  const reportOf = (one: number): (typeof turbine.years)[number] | undefined =>
    turbine.years.find((report) => report.year === one);
  const unmerged = reportOf(year)?.categoryKr
    ? CATEGORIES.map((category) => ({ categories: [category] }))
    : [];

  function ownColumn(one: number): Column<{ categories: Category[]; peerKr?: number }> {
    const { categoryKr, totalKr, isPart } = reportOf(one) ?? {};
    return {
      header: isPart ? `${one} (${t('comparison.portfolio.partYear').toLowerCase()})` : one,
      numeric: true,
      cell: ({ categories }) =>
        format.number(categoryKr && sum(categories, (category) => categoryKr[category])),
      footer: format.number(totalKr),
    };
  }

  return (
    <Table<{ categories: Category[]; peerKr?: number }>
      label={t('comparison.statement.costs')}
      rows={comparison?.categories ?? unmerged}
      columns={[
        {
          header: t('comparison.kr'),
          cell: ({ categories }) => wording.categories(categories),
          footer: t('common.total'),
        },
        ownColumn(year),
        ownColumn(year - 1),
        comparison !== null && {
          header: t(`comparison.compare.column.${comparison.peers.source.kind}`),
          numeric: true,
          cell: ({ peerKr }) => format.number(peerKr),
          footer: format.number(comparison.total.peerKr),
        },
      ]}
    />
  );
}
