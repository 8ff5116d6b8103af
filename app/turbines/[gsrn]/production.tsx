import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import { Downloads } from '@/components/downloads';
import { Notice } from '@/components/ui/notice';
import { Section } from '@/components/ui/page';
import { isPartYear, type RegisterProduction, type Turbine } from '@/lib/register/turbine';

export function Production({
  turbine,
  years,
}: {
  turbine: Turbine;
  years: RegisterProduction['years'];
}): ReactNode {
  const t = useTranslations('turbines.production');
  const common = useTranslations('common');
  const { capacityKw, jointlyMeteredYears } = turbine;
  if (years.length === 0) return <Section id="production" title={t('title')} lead={t('none')} />;

  return (
    <Section
      id="production"
      title={t('title')}
      actions={<Downloads kind="production" query={{ gsrn: turbine.gsrn }} />}
    >
      {jointlyMeteredYears.length > 0 && (
        <Notice>{t('looksLikeShare', { count: jointlyMeteredYears.length })}</Notice>
      )}
      <Chart
        title={t('chart')}
        unit="MWh"
        decimals={1}
        note={t('note', { count: years.length })}
        x={{ label: common('year'), values: years.map(({ year }) => year) }}
        series={[{ label: t('title'), values: years.map(({ kwh }) => kwh / 1000) }]}
        faded={{ label: t('partYear'), at: years.map(({ year }) => isPartYear(turbine, year)) }}
        columns={[
          {
            label: t('fullLoadHours'),
            values: years.map(({ kwh }) => (capacityKw ? kwh / capacityKw : null)),
          },
          { label: t('source'), values: years.map(({ source }) => common(`productionSource.${source}`)) },
        ]}
      />
    </Section>
  );
}
