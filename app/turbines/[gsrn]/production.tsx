import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ClientMessages } from '@/components/client-messages';
import { Downloads } from '@/components/downloads';
import { KeyFigures } from '@/components/ui/facts';
import { Notice } from '@/components/ui/notice';
import { Section } from '@/components/ui/page';
import { useFormat } from '@/components/use-format';
import { regionNameKey } from '@/lib/register/regions';
import type { Turbine } from '@/lib/register/turbine';
import type { Performance } from '@/lib/wind/turbine-performance';
import { ProductionByMonth, ProductionByYear } from './production-periods';

function LongTerm({ performance, turbine }: { performance: Performance; turbine: Turbine }): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const { longTerm, index, years, months } = performance;
  if (!longTerm) {
    const lacksIndex = [...years, ...months].every((period) => period.index === null);
    return lacksIndex && <p className="text-base text-muted">{t('production.noIndex')}</p>;
  }
  return (
    <KeyFigures
      figures={[
        {
          label: t('production.longTerm'),
          value: format.number(longTerm.kwh / 1000),
          unit: t('production.mwhPerYear'),
          note: t(`production.basis.${longTerm.fromShares ? 'shares' : longTerm.basis}`, {
            count: longTerm.count,
          }),
        },
        {
          label: t('production.column.fullLoadHours'),
          value: format.number(turbine.capacityKw ? longTerm.kwh / turbine.capacityKw : null),
          note: t('production.inNormalYear'),
        },
        {
          label: t('production.column.index'),
          value: t(regionNameKey(index.region)),
          note: t(`wind.source.${index.source}`),
        },
      ]}
    />
  );
}

export function Production({
  performance,
  turbine,
}: {
  performance: Performance | null;
  turbine: Turbine;
}): ReactNode {
  const t = useTranslations('production');
  if (!performance || performance.years.length + performance.months.length === 0) {
    return <Section id="production" title={t('title')} lead={t(performance ? 'none' : 'withheld')} />;
  }

  const jointYears = performance.jointlyMeteredYears.length;
  return (
    <Section
      id="production"
      title={t('title')}
      lead={t('lead')}
      actions={<Downloads kind="production" query={{ gsrn: turbine.gsrn }} />}
    >
      {jointYears > 0 && <Notice>{t('looksLikeShare', { count: jointYears })}</Notice>}
      <LongTerm performance={performance} turbine={turbine} />
      <ClientMessages only={['charts']}>
        <ProductionByYear performance={performance} turbine={turbine} />
        <ProductionByMonth performance={performance} turbine={turbine} />
      </ClientMessages>
    </Section>
  );
}
