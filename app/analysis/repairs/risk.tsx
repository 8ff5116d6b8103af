import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import type { Values } from '@/components/charts/spec';
import { Section } from '@/components/ui/page';
import { useFormat } from '@/components/use-format';
import type { AgeRisk, OperatingRisk } from '@/lib/statistics/repairs/risk';
import type { View } from '../_shared/analysis-page';
import { ChartGrid } from '../_shared/chart-grid';
import { axisOf, FEWEST_SOLID_OWNERS, isThin } from '../_shared/group-series';
import { atAges, inPercent } from './ages';

export function Risk({ risk, view }: { risk: OperatingRisk; view: View }): ReactNode {
  const t = useTranslations('repairs');
  const analysis = useTranslations('analysis');
  const format = useFormat();
  const { money, pricesLabel } = view;
  const { turbineYears, turbines, owners, averageKrPerKw } = risk;
  const ages = axisOf(risk.ages, ({ age }) => age);
  const values = (of: (row: AgeRisk) => number | null): Values => atAges(ages, risk.ages, of);
  const amounts = (of: (row: AgeRisk) => number): Values =>
    values((row) => money.convert('krPerKw', of(row)));
  const [unit, decimals] = [money.unit('krPerKw'), money.decimals('krPerKw')];
  const average = `${format.number(money.convert('krPerKw', averageKrPerKw), decimals)} ${unit} (${pricesLabel})`;
  const sample = analysis('sample', { turbineYears, turbines, owners });
  const shared = {
    x: { label: analysis('by.age.axis'), values: ages },
    faded: {
      label: analysis('thin', { owners: FEWEST_SOLID_OWNERS }),
      at: values((row) => row.owners).map(isThin),
    },
    columns: (['turbines', 'owners'] as const).map((count) => ({
      label: analysis(`count.${count}`),
      values: values((row) => row[count]),
    })),
  };

  return (
    <Section title={t('risk.title')} lead={t('risk.lead', { average })}>
      <ChartGrid>
        <Chart
          {...shared}
          title={t('risk.shareChart')}
          unit={t('risk.shareUnit')}
          decimals={1}
          note={[sample, view.basis.pricesOf === undefined && t('risk.nominal')].filter(Boolean).join(' ')}
          series={[
            {
              label: t('risk.share'),
              colour: 'orange',
              values: values((row) => inPercent(row.dearShare)),
              interval: {
                label: t('band'),
                low: values((row) => inPercent(row.interval?.low)),
                high: values((row) => inPercent(row.interval?.high)),
              },
            },
          ]}
        />
        <Chart
          {...shared}
          title={t('risk.budgetChart')}
          unit={unit}
          subtitle={pricesLabel}
          decimals={decimals}
          note={`${sample} ${t('risk.caveat')}`}
          series={[
            { label: t('risk.budget'), colour: 'sky', values: amounts((row) => row.budgetKrPerKw) },
            {
              label: t('risk.actual'),
              kind: 'points',
              colour: 'ink',
              values: amounts((row) => row.actualKrPerKw),
            },
            {
              label: t('risk.average'),
              kind: 'line',
              dashed: true,
              colour: 'total',
              values: amounts(() => averageKrPerKw),
            },
          ]}
        />
      </ChartGrid>
    </Section>
  );
}
