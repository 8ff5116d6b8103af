import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import { compareAll, type ComparedYear, type ComparisonOfAll } from '@/lib/comparison/added-up';
import { Findings } from './findings';
import { sourceOf, useWording } from './use-wording';

function Figures({ comparison, of }: { comparison: ComparisonOfAll; of: ComparedYear }): ReactNode {
  const t = useTranslations('comparison.compare');
  const common = useTranslations('common');
  const format = useFormat();
  const wording = useWording();
  const { total, categories, peers } = comparison;
  const year = String(comparison.year);
  // The owners' spread is per turbine, and says nothing of a sum.
  const capacityKw = 'turbine' in of && of.turbine.capacityKw;
  const { quartiles } = peers[0]!;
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
            header: t('park' in of ? 'ownPark' : 'own'),
            numeric: true,
            cell: ({ ownKr }) => format.number(ownKr),
            footer: format.number(total.ownKr),
          },
          {
            header: t(`column.${sourceOf(peers)}`),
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
        {quartiles &&
          capacityKw &&
          t('quartiles', {
            low: format.number(quartiles[0]),
            high: format.number(quartiles[2]),
            own: format.number(total.ownKr / capacityKw),
            year,
          })}{' '}
        {categories?.some((gap) => gap.categories.includes('landRent')) && t('landRent')}
      </p>
    </div>
  );
}

/** The findings, with the figures behind them. */
export function YearComparison(props: ComparedYear): ReactNode {
  const comparison = compareAll(props);
  return (
    <div className="grid items-start gap-x-12 gap-y-6 lg:grid-cols-2">
      <div className="rounded bg-brand-wash p-5">
        <Findings {...props} />
      </div>
      {typeof comparison !== 'string' && <Figures comparison={comparison} of={props} />}
    </div>
  );
}
