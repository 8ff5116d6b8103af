import { range } from 'd3-array';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import type { ChartSpec, Values } from '@/components/charts/spec';
import { ClientMessages } from '@/components/client-messages';
import type { YearResult } from '@/lib/costs/results';

/** The closed years in kroner and in øre/kWh, each chart with its table. One year makes no chart. */
export function ResultYears({ results }: { results: YearResult[] }): ReactNode {
  const t = useTranslations('results');
  const common = useTranslations('common');
  const closed = results.filter((result) => result.closed > 0);
  if (closed.length < 2) return null;

  const years = range(closed[0]!.year, closed.at(-1)!.year + 1);
  const rows = years.map((year) => closed.find((result) => result.year === year));
  const kroner = (name: 'costOre' | 'incomeOre' | 'resultOre'): Values =>
    rows.map((row) => (row?.[name] == null ? null : row[name] / 100));
  const prices = (name: 'achievedOrePerKwh' | 'breakEvenOrePerKwh'): Values =>
    rows.map((row) => row?.[name] ?? null);
  const hasIncome = closed.some(({ withIncome }) => withIncome > 0);
  const ifIncome = <Item,>(item: Item): Item[] => (hasIncome ? [item] : []);
  const counts = (name: 'closed' | 'withIncome'): (string | null)[] =>
    rows.map((row) => (row ? t('years.outOf', { count: row[name], turbines: row.turbines }) : null));
  const isPartial = rows.map(
    (row) => !!row && (row.status === 'partial' || (row.withIncome > 0 && row.withIncome < row.closed)),
  );

  const shared: Pick<ChartSpec, 'subtitle' | 'note' | 'x' | 'faded' | 'columns'> = {
    subtitle: t('years.ownPrices'),
    note: t('years.closed', { count: closed.length }),
    x: { label: common('year'), values: years },
    ...(isPartial.includes(true) && {
      faded: { label: t('years.notAll'), at: isPartial },
      columns: [
        { label: t('years.reported'), values: counts('closed') },
        ...ifIncome({ label: t('years.withIncome'), values: counts('withIncome') }),
      ],
    }),
  };
  return (
    <ClientMessages only={['charts']}>
      <div className="grid gap-x-12 gap-y-8 lg:grid-cols-2">
        <Chart
          {...shared}
          title={t(hasIncome ? 'years.amounts' : 'years.costs')}
          unit={t('kr')}
          series={[
            ...ifIncome({ label: t('income'), colour: 'sky', values: kroner('incomeOre') } as const),
            { label: t('cost'), colour: 'total', values: kroner('costOre') },
            ...ifIncome({
              label: t('result'),
              kind: 'line',
              colour: 'orange',
              values: kroner('resultOre'),
            } as const),
          ]}
        />
        <Chart
          {...shared}
          title={t(hasIncome ? 'years.prices' : 'years.breakEven')}
          unit="øre/kWh"
          decimals={1}
          series={[
            ...ifIncome({
              label: t('achieved'),
              kind: 'line',
              colour: 'sky',
              values: prices('achievedOrePerKwh'),
            } as const),
            { label: t('breakEven'), kind: 'line', colour: 'total', values: prices('breakEvenOrePerKwh') },
          ]}
        />
      </div>
    </ClientMessages>
  );
}
