import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import { KeyFigures } from '@/components/ui/facts';
import { Section } from '@/components/ui/page';
import { useFormat } from '@/components/use-format';
import { MAJOR_REPAIR_KR_PER_KW } from '@/lib/costs/report';
import type { SurvivalCurve } from '@/lib/statistics/repairs/survival';
import { ChartGrid } from '../_shared/chart-grid';
import { axisOf, FEWEST_SOLID_OWNERS, isThin } from '../_shared/group-series';
import { atAges, survivalSeries } from './ages';

export function FirstRepair({
  curve,
  pricesLabel,
}: {
  curve: SurvivalCurve;
  pricesLabel: string;
}): ReactNode {
  const t = useTranslations('repairs');
  const analysis = useTranslations('analysis');
  const format = useFormat();
  const { points, medianAge, repairs, turbineYears, turbines, owners } = curve;
  const ages = axisOf(points, ({ age }) => age);
  const [firstAge = 0] = ages;
  const ownersAt = atAges(ages, points, (point) => point.owners);
  const ownerColumn = { label: analysis('count.owners'), values: ownersAt };
  const hadFirst = { label: t('first.hadFirst'), values: atAges(ages, points, (point) => point.repairs) };
  const sample = analysis('sample', { turbineYears, turbines, owners });
  const shared = {
    x: { label: analysis('by.age.axis'), values: ages },
    faded: { label: analysis('thin', { owners: FEWEST_SOLID_OWNERS }), at: ownersAt.map(isThin) },
  };

  return (
    <Section
      title={t('first.title')}
      lead={t('first.lead', { limit: MAJOR_REPAIR_KR_PER_KW, prices: pricesLabel })}
    >
      <KeyFigures
        figures={[
          medianAge === null
            ? { label: t('first.median'), value: t('first.notReached') }
            : {
                label: t('first.median'),
                value: medianAge,
                unit: t('first.years'),
                note: t('first.medianNote'),
              },
          {
            label: analysis('count.turbines'),
            value: format.number(turbines),
            note: analysis('headline.owners', { owners }),
          },
          { label: t('first.repairs'), value: format.number(repairs) },
          { label: t('first.without'), value: format.number(turbines - repairs) },
        ]}
      />
      <ChartGrid>
        <Chart
          {...shared}
          title={t('first.chart')}
          unit={t('first.unit')}
          decimals={1}
          note={[
            t('first.method'),
            sample,
            firstAge > 1 && t('first.lateStart', { age: firstAge }),
            points.length < ages.length && t('first.gaps'),
          ]
            .filter(Boolean)
            .join(' ')}
          series={[survivalSeries(ages, points, t('first.share'), t('band'))]}
          columns={[
            { label: t('first.atRisk'), values: atAges(ages, points, (point) => point.atRisk) },
            hadFirst,
            ownerColumn,
          ]}
        />
        <Chart
          {...shared}
          title={t('first.atRiskChart')}
          unit={t('first.atRiskUnit')}
          note={`${sample} ${analysis('source')}`}
          stacked
          series={[
            { ...hadFirst, colour: 'repair' },
            {
              label: t('first.gotThrough'),
              colour: 'total',
              values: atAges(ages, points, (point) => point.atRisk - point.repairs),
            },
          ]}
          columns={[ownerColumn]}
        />
      </ChartGrid>
    </Section>
  );
}
