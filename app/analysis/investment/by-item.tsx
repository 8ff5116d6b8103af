import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import { Section } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import { SIZE_MEASURES, type InvestmentStatistics } from '@/lib/statistics/investment/statistics';
import type { View } from '../_shared/analysis-page';
import { FEWEST_SOLID_OWNERS, isThin } from '../_shared/group-series';

type Row = InvestmentStatistics['items'][number];

export function ByItem({ statistics, view }: { statistics: InvestmentStatistics; view: View }): ReactNode {
  const t = useTranslations('investmentAnalysis');
  const all = useTranslations();
  const format = useFormat();
  const { money } = view;
  const { items, itemised } = statistics;
  const net = itemised.krPerKw;
  if (!net) return <Section title={t('items.title')} lead={t('items.none')} />;
  const nameOf = ({ item }: Row): string => all(`investment.field.${item}`);

  return (
    <Section title={t('items.title')} lead={t('items.lead')}>
      <div className="grid items-start gap-x-12 gap-y-8 lg:grid-cols-2 print:grid-cols-2">
        <Chart
          title={t('items.chart')}
          unit={money.unit('krPerKw')}
          subtitle={view.pricesLabel}
          note={t('sample', { turbines: net.turbines, owners: net.owners })}
          horizontal
          x={{ label: t('items.item'), values: items.map(nameOf) }}
          series={[
            {
              label: t('per.krPerKw'),
              colour: 'sky',
              values: items.map(({ krPerKw }) => money.convert('krPerKw', krPerKw)),
            },
          ]}
          faded={{
            label: all('analysis.thin', { owners: FEWEST_SOLID_OWNERS }),
            at: items.map(() => isThin(net.owners)),
          }}
        />
        <Table
          label={t('items.title')}
          rows={items}
          columns={[
            { header: t('items.item'), cell: nameOf, footer: t('netSum') },
            ...SIZE_MEASURES.map((measure) => ({
              header: money.unit(measure),
              numeric: true,
              cell: (row: Row) => format.number(money.convert(measure, row[measure])),
              footer: format.number(money.convert(measure, itemised[measure]?.value)),
            })),
            {
              header: t('items.share'),
              numeric: true,
              cell: ({ krPerKw }) => format.percent((krPerKw ?? 0) / net.value, 1),
              footer: format.percent(1, 1),
            },
          ]}
        />
      </div>
    </Section>
  );
}
