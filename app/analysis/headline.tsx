import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { KeyFigures, type Fact } from '@/components/ui/facts';
import { useFormat } from '@/components/use-format';
import type { DetailedCostGroup } from '@/lib/statistics/cost-statistics';

export function Headline({ whole }: { whole: DetailedCostGroup }): ReactNode {
  const t = useTranslations('analysis');
  const format = useFormat();

  const cost = (measure: 'orePerKwh' | 'krPerKw', decimals: number): Fact => {
    const parts = Object.values(whole[`${measure}ByCategory`]).filter((part) => part !== null);
    const itemised = format.number(
      parts.reduce((sum, part) => sum + part, 0),
      decimals,
    );
    return {
      label: t(`headline.${measure}`),
      value: format.number(whole[measure], decimals),
      unit: t(`unit.${measure}`),
      note:
        parts.length > 0 &&
        whole.itemisedYears < whole.turbineYears &&
        t('headline.itemisedAlone', { itemised }),
    };
  };

  return (
    <KeyFigures
      figures={[
        cost('orePerKwh', 1),
        cost('krPerKw', 0),
        {
          label: t('count.turbineYears'),
          value: format.number(whole.turbineYears),
          note: t('headline.itemised', { count: whole.itemisedYears }),
        },
        {
          label: t('count.turbines'),
          value: format.number(whole.turbines),
          note: t('headline.owners', { owners: whole.owners }),
        },
      ]}
    />
  );
}
