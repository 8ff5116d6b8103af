import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import { ClientMessages } from '@/components/client-messages';
import { useWording } from '@/components/comparison/use-wording';
import { KeyFigures } from '@/components/ui/facts';
import { useFormat } from '@/components/use-format';
import type { PortfolioTotals, TrendYear } from '@/lib/comparison/portfolio';

interface TotalsProps {
  totals: PortfolioTotals;
  turbines: number;
  year: number;
}

export function Totals({ totals, turbines, year }: TotalsProps): ReactNode {
  const t = useTranslations('comparison.portfolio');
  const all = useTranslations();
  const format = useFormat();
  const wording = useWording();
  const { reports, costKr, orePerKwh, krPerKw, peerKrPerKw, gap, compared, outside } = totals;
  return (
    <KeyFigures
      figures={[
        {
          label: t('cost', { year: String(year) }),
          value: format.number(reports > 0 ? costKr : null),
          unit: all('comparison.kr'),
          note: t('reported', { reports, turbines }),
        },
        {
          label: all('benchmarks.perKwh'),
          value: format.number(orePerKwh, 1),
          unit: 'øre',
          note: t('fullYears'),
        },
        {
          label: all('benchmarks.perKw'),
          value: format.number(krPerKw),
          unit: all('comparison.kr'),
          note: t('peersPerKw', { kr: format.number(peerKrPerKw) }),
        },
        {
          label: t('against'),
          value: gap ? wording.difference(gap) : format.number(null),
          unit: all('comparison.kr'),
          note: t('compared', { count: compared }) + (outside > 0 ? '*' : ''),
        },
      ]}
    />
  );
}

export function Trend({ trend, pricesOf }: { trend: TrendYear[]; pricesOf: number }): ReactNode {
  const t = useTranslations();
  if (trend.length < 2) return null;
  return (
    <ClientMessages only={['charts']}>
      <Chart
        title={t('comparison.portfolio.trend')}
        unit={t('common.krPerKw')}
        subtitle={t('benchmarks.chart.prices', { year: String(pricesOf) })}
        note={t('comparison.portfolio.trendNote')}
        x={{ label: t('common.year'), values: trend.map(({ year }) => year) }}
        series={[
          {
            label: t('comparison.portfolio.own'),
            colour: 'total',
            values: trend.map(({ krPerKw }) => krPerKw),
          },
          {
            label: t('comparison.portfolio.others'),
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
