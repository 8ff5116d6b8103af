import { sum } from 'd3-array';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import { Section } from '@/components/ui/page';
import type { ComponentRepairs } from '@/lib/statistics/repairs/components';
import type { View } from '../_shared/analysis-page';
import { ChartGrid } from '../_shared/chart-grid';
import { FEWEST_SOLID_OWNERS, isThin } from '../_shared/group-series';

export function Components({ repairs, view }: { repairs: ComponentRepairs[]; view: View }): ReactNode {
  const t = useTranslations('repairs.components');
  const all = useTranslations();
  const { money } = view;
  if (repairs.length === 0) return <Section title={t('title')} lead={t('none')} />;

  const [years, ...sample] = (['turbineYears', 'turbines', 'owners'] as const).map((count) => ({
    label: all(`analysis.count.${count}`),
    values: repairs.map((row) => row[count]),
  }));
  const medianAge = {
    label: all('repairs.first.median'),
    values: repairs.map((row) => row.medianAge),
    decimals: 1,
  };
  const shared = {
    horizontal: true,
    note: t('total', { count: sum(repairs, (row) => row.turbineYears) }),
    x: {
      label: t('component'),
      values: repairs.map(({ component }) =>
        all(component ? `grid.component.${component}` : 'grid.noComponent'),
      ),
    },
    faded: {
      label: all('analysis.thin', { owners: FEWEST_SOLID_OWNERS }),
      at: repairs.map(({ owners }) => isThin(owners)),
    },
  };

  return (
    <Section title={t('title')} lead={t('lead')}>
      <ChartGrid>
        <Chart
          {...shared}
          title={t('count')}
          unit={t('countUnit')}
          series={[{ ...years!, colour: 'repair' }]}
          columns={[medianAge, ...sample]}
        />
        <Chart
          {...shared}
          title={t('cost')}
          unit={money.unit('krPerKw')}
          subtitle={view.pricesLabel}
          decimals={money.decimals('krPerKw')}
          series={[
            {
              label: all('common.category.repair'),
              colour: 'repair',
              values: repairs.map(({ krPerKw }) => money.convert('krPerKw', krPerKw)),
            },
          ]}
          columns={[years!, ...sample]}
        />
      </ChartGrid>
    </Section>
  );
}
