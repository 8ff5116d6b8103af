import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import type { Series } from '@/components/charts/spec';
import { CATEGORIES } from '@/lib/costs/report';
import { SIZE_CLASSES } from '@/lib/register/classes';
import type { Figures, PublishedCell } from '@/lib/releases/figures';
import { AGE_BANDS, cellKey, type Cell } from '@/lib/releases/grid';
import type { Release } from '@/lib/releases/published';

interface Props {
  release: Release;
  selection: Partial<Cell>;
  /** The selection's cells, and their total. */
  cells: PublishedCell[];
  whole: Figures;
}

export function Charts({ release, selection, cells, whole }: Props): ReactNode {
  const t = useTranslations('benchmarks');
  const common = useTranslations('common');
  const shared = {
    subtitle: t('chart.prices', { year: String(release.pricesOf) }),
    note: t('chart.note', { turbineYears: whole.turbineYears, owners: whole.owners, id: String(release.id) }),
  };
  const counts = (rows: Figures[]): { label: string; values: number[] }[] =>
    (['turbineYears', 'turbines', 'owners'] as const).map((count) => ({
      label: t(count),
      values: rows.map((row) => row[count]),
    }));

  function chartsBy(part: 'ageBand' | 'size', values: readonly string[]): ReactNode {
    const totalOf = (value: string): Figures | undefined =>
      release.totals[cellKey({ ...selection, [part]: value })];
    const shown = values.filter(totalOf);
    const rows = shown.map((value) => totalOf(value)!);
    return (['orePerKwh', 'krPerKw'] as const).map((measure) => (
      <Chart
        key={measure}
        {...shared}
        title={t(`chart.${part}`)}
        unit={measure === 'krPerKw' ? common('krPerKw') : 'øre/kWh'}
        decimals={measure === 'krPerKw' ? 0 : 1}
        horizontal={part === 'size'}
        x={{
          label: t(part === 'size' ? 'size' : 'ageAxis'),
          values: part === 'size' ? shown.map((size) => `${size} kW`) : shown,
        }}
        series={[{ label: t('chart.cost'), colour: 'total', values: rows.map((row) => row[measure]) }]}
        columns={counts(rows)}
      />
    ));
  }

  const split = cells.filter(({ categories }) => categories);
  const stackOf = (wanted: (categories: string[]) => boolean): Series['values'] =>
    split.map(({ categories }) => categories?.find((group) => wanted(group.categories))?.krPerKw ?? null);
  const stack: Series[] = [
    ...CATEGORIES.map((category) => ({
      label: common(`category.${category}`),
      colour: category,
      values: stackOf((group) => group.join() === category),
    })),
    { label: t('chart.merged'), colour: 'grey', values: stackOf((group) => group.length > 1) },
  ];
  const isOneKind = new Set(cells.map(({ site, size }) => site + size)).size === 1;

  return (
    <div className="grid gap-x-12 gap-y-8 lg:grid-cols-2">
      {!selection.ageBand && chartsBy('ageBand', AGE_BANDS)}
      {!selection.size && chartsBy('size', SIZE_CLASSES)}
      {!isOneKind && <p className="text-muted lg:col-span-2">{t('chart.chooseOne')}</p>}
      {isOneKind && split.length > 0 && (
        <Chart
          {...shared}
          title={t('chart.categories')}
          unit={common('krPerKw')}
          stacked
          x={{ label: t('ageAxis'), values: split.map(({ ageBand }) => ageBand) }}
          series={stack.filter(({ values }) => values.some((value) => value !== null))}
        />
      )}
    </div>
  );
}
