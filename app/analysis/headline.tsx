import { sum } from 'd3-array';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { KeyFigures, type Fact } from '@/components/ui/facts';
import { useFormat } from '@/components/use-format';
import { COST_MEASURES, type OverviewGroup } from '@/lib/statistics/overview';
import type { Money } from './_shared/money';
import { useAmounts } from './_shared/use-amounts';

/** A group's two levels, and what they rest on. */
export function Headline({ group, money }: { group: OverviewGroup; money: Money }): ReactNode {
  const t = useTranslations('analysis');
  const format = useFormat();
  const { amount, interval } = useAmounts(money);

  const costs = COST_MEASURES.map((measure): Fact => {
    const parts = Object.values(group[`${measure}ByCategory`]).filter((part) => part !== null);
    const itemised = amount(measure, sum(parts));
    const mixed = parts.length > 0 && group.itemisedYears < group.turbineYears;
    return {
      label: t(`headline.${measure}`, { currency: money.currency }),
      value: amount(measure, group[measure]),
      unit: money.unit(measure),
      note: group[measure] !== null && (
        <>
          <p>{interval(measure, group.interval[measure])}</p>
          {mixed && <p>{t('headline.itemisedAlone', { itemised })}</p>}
        </>
      ),
    };
  });

  return (
    <KeyFigures
      figures={[
        ...costs,
        {
          label: t('count.turbineYears'),
          value: format.number(group.turbineYears),
          note: t('headline.itemised', { count: group.itemisedYears }),
        },
        {
          label: t('count.turbines'),
          value: format.number(group.turbines),
          note: t('headline.owners', { owners: group.owners }),
        },
      ]}
    />
  );
}
