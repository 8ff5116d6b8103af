import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import { ClientMessages } from '@/components/client-messages';
import type { TrendYear } from '@/lib/comparison/portfolio';

export function Trend({ trend, pricesOf }: { trend: TrendYear[]; pricesOf: number }): ReactNode {
  const t = useTranslations();
  return (
    <ClientMessages only={['charts']}>
      <Chart
        title={t('portfolio.trend')}
        unit={t('common.krPerKw')}
        subtitle={t('benchmarks.chart.prices', { year: String(pricesOf) })}
        note={t('portfolio.trendNote')}
        x={{ label: t('common.year'), values: trend.map(({ year }) => year) }}
        series={[
          {
            label: t('portfolio.own'),
            colour: 'total',
            values: trend.map(({ krPerKw }) => krPerKw),
          },
          {
            label: t('portfolio.others'),
            kind: 'line',
            colour: 'orange',
            values: trend.map(({ peerKrPerKw }) => peerKrPerKw),
          },
        ]}
        columns={[{ label: t('benchmarks.turbines'), values: trend.map(({ compared }) => compared) }]}
      />
    </ClientMessages>
  );
}
