import { useTranslations } from 'next-intl';
import { useFormat } from '@/components/use-format';
import type { Interval } from '@/lib/statistics/interval';
import type { Measure } from '@/lib/statistics/money';
import type { Money } from './money';

interface Amounts {
  amount(measure: Measure, value: number | null | undefined): string;
  /** Such as "90% interval: 7.1 to 8.4", or why there is none. */
  interval(measure: Measure, interval: Interval | null): string;
}

/** Danish amounts as text in the chosen currency. */
export function useAmounts(money: Money): Amounts {
  const t = useTranslations('analysis.interval');
  const format = useFormat();
  const amount: Amounts['amount'] = (measure, value) =>
    format.number(money.convert(measure, value), money.decimals(measure));
  return {
    amount,
    interval: (measure, ends) =>
      ends ? t('range', { low: amount(measure, ends.low), high: amount(measure, ends.high) }) : t('none'),
  };
}
