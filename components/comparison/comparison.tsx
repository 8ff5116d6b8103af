import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import { compareYear, type Comparison } from '@/lib/comparison/compare';
import { Findings, type YearOfTurbine } from './findings';
import { useWording } from './use-wording';

function Figures({ comparison, capacityKw }: { comparison: Comparison; capacityKw: number }): ReactNode {
  const t = useTranslations('comparison.compare');
  const common = useTranslations('common');
  const format = useFormat();
  const wording = useWording();
  const { total, categories, peers } = comparison;
  const year = String(comparison.year);
  return (
    <div className="min-w-0 space-y-3 max-sm:[&_:is(td,th)]:px-1">
      <Table
        label={t('table', { year })}
        rows={categories ?? []}
        columns={[
          {
            header: t('table', { year }),
            cell: (gap) => wording.categories(gap.categories),
            footer: common('total'),
          },
          {
            header: t('own'),
            numeric: true,
            cell: ({ ownKr }) => format.number(ownKr),
            footer: format.number(total.ownKr),
          },
          {
            header: t(`column.${peers.source.kind}`),
            numeric: true,
            cell: ({ peerKr }) => format.number(peerKr),
            footer: format.number(total.peerKr),
          },
          {
            header: t('difference'),
            numeric: true,
            cell: wording.difference,
            footer: wording.difference(total),
          },
        ]}
      />
      <p className="text-sm text-muted">
        {peers.quartiles &&
          t('quartiles', {
            low: format.number(peers.quartiles[0]),
            high: format.number(peers.quartiles[2]),
            own: format.number(total.ownKr / capacityKw),
            year,
          })}{' '}
        {categories?.some((gap) => gap.categories.includes('landRent')) && t('landRent')}
      </p>
    </div>
  );
}

/** The findings, with the figures behind them. */
export function YearComparison({ benchmarks, turbine, year }: YearOfTurbine): ReactNode {
  const comparison = compareYear(benchmarks, turbine, year);
  return (
    <div className="grid items-start gap-x-12 gap-y-6 lg:grid-cols-2">
      <div className="rounded bg-brand-wash p-5">
        <Findings benchmarks={benchmarks} turbine={turbine} year={year} />
      </div>
      {typeof comparison !== 'string' && turbine.capacityKw && (
        <Figures comparison={comparison} capacityKw={turbine.capacityKw} />
      )}
    </div>
  );
}
