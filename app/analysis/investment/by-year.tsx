import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import type { Values } from '@/components/charts/spec';
import { KeyFigures } from '@/components/ui/facts';
import { Section } from '@/components/ui/page';
import { useFormat } from '@/components/use-format';
import { SIZE_MEASURES, type InvestmentStatistics } from '@/lib/statistics/investment/statistics';
import type { View } from '../_shared/analysis-page';
import { ChartGrid } from '../_shared/chart-grid';
import { axisOf, FEWEST_SOLID_OWNERS, isThin } from '../_shared/group-series';

export function ByYear({ statistics, view }: { statistics: InvestmentStatistics; view: View }): ReactNode {
  const t = useTranslations('investmentAnalysis');
  const analysis = useTranslations('analysis');
  const format = useFormat();
  const { money } = view;
  const { whole, itemised, years } = statistics;
  const axis = axisOf(years, ({ year }) => year);
  const { turbines = 0, owners = 0 } = whole.krPerKw ?? whole.krPerM2 ?? {};

  return (
    <Section title={t('years.title')} lead={view.basis.pricesOf === undefined && t('years.nominal')}>
      <KeyFigures
        figures={[
          ...SIZE_MEASURES.map((measure) => {
            const text = (value?: number): string => format.number(money.convert(measure, value));
            const interval = whole[measure]?.interval;
            return {
              label: t(`per.${measure}`),
              value: text(whole[measure]?.value),
              unit: money.unit(measure),
              note: interval && t('range', { low: text(interval.low), high: text(interval.high) }),
            };
          }),
          {
            label: analysis('count.turbines'),
            value: format.number(turbines),
            note: analysis('headline.owners', { owners }),
          },
          {
            label: t('itemised'),
            value: format.number((itemised.krPerKw ?? itemised.krPerM2)?.turbines ?? 0),
          },
        ]}
      />
      <ChartGrid>
        {SIZE_MEASURES.map((measure) => {
          const prices = axis.map((wanted) => years.find(({ year }) => year === wanted)?.[measure]);
          const ends = (end: 'low' | 'high'): Values =>
            prices.map((price) => money.convert(measure, price?.interval?.[end]));
          const sample = whole[measure];
          return (
            <Chart
              key={measure}
              title={t(`years.${measure}`)}
              unit={money.unit(measure)}
              subtitle={view.pricesLabel}
              note={sample ? t('sample', { turbines: sample.turbines, owners: sample.owners }) : undefined}
              x={{ label: t('years.axis'), values: axis }}
              series={[
                {
                  label: t('netSum'),
                  colour: 'sky',
                  values: prices.map((price) => money.convert(measure, price?.value)),
                  interval: { label: t('interval'), low: ends('low'), high: ends('high') },
                },
              ]}
              faded={{
                label: analysis('thin', { owners: FEWEST_SOLID_OWNERS }),
                at: prices.map((price) => isThin(price?.owners)),
              }}
              columns={(['turbines', 'owners'] as const).map((count) => ({
                label: analysis(`count.${count}`),
                values: prices.map((price) => price?.[count] ?? null),
              }))}
            />
          );
        })}
      </ChartGrid>
    </Section>
  );
}
