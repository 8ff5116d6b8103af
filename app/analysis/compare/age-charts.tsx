import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import { Section } from '@/components/ui/page';
import { COST_MEASURES } from '@/lib/statistics/overview';
import { ChartGrid } from '../_shared/chart-grid';
import { axisOf, levelsOf, rowsAt } from '../_shared/group-series';
import { useSelectionText } from '../_shared/use-selection-text';
import type { ComparisonProps } from './sides';

export function AgeCharts({ sides, view: { money, pricesLabel } }: ComparisonProps): ReactNode {
  const t = useTranslations('analysis');
  const describe = useSelectionText();
  const groups = sides.flatMap(({ overview }) => overview.age);
  const ages = axisOf(groups, ({ key }) => key.age ?? null).filter((age) => age !== null);
  const lines = sides.map((side) => ({ ...side, rows: rowsAt(ages, side.overview.age, 'age') }));
  const samples = sides.map(
    ({
      name,
      overview: {
        whole: { turbineYears, turbines, owners },
      },
    }) => `${name}: ${t('sample', { turbineYears, turbines, owners })}`,
  );

  return (
    <Section title={t('by.age.heading')}>
      <ChartGrid>
        {COST_MEASURES.map((measure) => (
          <Chart
            key={measure}
            title={t(`chartTitle.${measure}`, { by: t('by.age.inTitle'), currency: money.currency })}
            unit={money.unit(measure)}
            subtitle={pricesLabel}
            note={[...samples, t('compare.bands'), t('source')].join(' ')}
            x={{ label: t('by.age.axis'), values: ages }}
            decimals={money.decimals(measure)}
            series={lines.map(({ name, selection, rows }) => ({
              label: `${name}: ${describe(selection)}`,
              kind: 'line',
              ...levelsOf(rows, measure, money, t('interval.label')),
            }))}
            columns={lines.flatMap(({ name, rows }) =>
              (['turbineYears', 'owners'] as const).map((count) => ({
                label: `${name}: ${t(`count.${count}`)}`,
                values: rows.map((group) => group?.[count] ?? null),
              })),
            )}
          />
        ))}
      </ChartGrid>
    </Section>
  );
}
