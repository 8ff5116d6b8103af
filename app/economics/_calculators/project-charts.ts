import type { ChartSpec } from '@/components/charts/spec';
import type { ProjectResults } from '@/lib/economics/models/project';
import { SPIDER_CHANGES_PERCENT, type Risk } from '@/lib/economics/models/project/sensitivity';
import { DRAWS } from '@/lib/economics/simulation';
import type { Context } from './calculator';

/** Large projects are shown in millions, and small ones in whole units. */
export interface Money {
  unit: string;
  decimals: number;
  scaled(amount: number): number;
  text(amount: number): string;
}

function riskChart({ npv }: Risk, money: Money, { t, format }: Context<'project'>): ChartSpec {
  const { histogram, central90 } = npv;
  const shares = (ofLoss: boolean): (number | null)[] =>
    histogram.map(({ middle, share }) => (middle < 0 === ofLoss ? 100 * share : null));
  return {
    title: t('chart.risk'),
    unit: t('chart.share'),
    decimals: 1,
    stacked: true,
    note: t('chart.band', {
      draws: format.number(DRAWS),
      low: money.text(central90[0]),
      high: money.text(central90[1]),
    }),
    x: {
      label: money.unit,
      values: histogram.map(({ middle }) => format.number(money.scaled(middle), money.decimals)),
    },
    series: [
      { label: t('chart.gain'), values: shares(false) },
      { label: t('chart.loss'), values: shares(true) },
    ],
  };
}

export function projectCharts(
  results: ProjectResults,
  money: Money,
  context: Context<'project'>,
): ChartSpec[] {
  const { years, profile, spider, risk } = results;
  const { t } = context;
  const { unit, decimals, scaled } = money;
  const references = [{ label: t('chart.even'), value: 0 }];
  const taxed = years.some(({ tax }) => tax !== 0);
  let sum = 0;
  return [
    {
      title: t('chart.flow'),
      unit,
      decimals,
      x: { label: t('table.year'), values: years.map(({ year }) => year) },
      series: [
        { label: t('chart.yearly'), values: years.map(({ afterTax }) => scaled(afterTax)) },
        {
          label: t('chart.running'),
          kind: 'line',
          values: years.map(({ afterTax }) => scaled((sum += afterTax))),
        },
      ],
    },
    {
      title: t('chart.profile'),
      unit,
      decimals,
      references,
      x: { label: t('chart.rate'), scale: 'linear', values: profile.map((point) => point.discountPercent) },
      series: (taxed ? (['afterTax', 'beforeTax'] as const) : (['beforeTax'] as const)).map((flow) => ({
        label: t(`table.${flow}`),
        kind: 'line',
        values: profile.map((point) => scaled(point[flow])),
      })),
    },
    {
      title: t('chart.spider'),
      unit,
      decimals,
      references,
      x: { label: t('chart.change'), scale: 'linear', values: SPIDER_CHANGES_PERCENT },
      series: spider.map(({ assumption, points }) => ({
        label: t(`assumption.${assumption}`),
        kind: 'line',
        values: points.map(({ npv }) => scaled(npv)),
      })),
    },
    ...(risk ? [riskChart(risk, money, context)] : []),
  ];
}
