import { sum } from 'd3-array';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import type { ChartSpec, Series } from '@/components/charts/spec';
import type { Measure } from '@/lib/statistics/money';
import type { Key, Level } from '@/lib/statistics/tally';
import type { View } from '../_shared/analysis-page';
import { FEWEST_SOLID_OWNERS, isThin } from '../_shared/group-series';
import { wording } from '../_shared/levels';

export interface Scale extends Pick<ChartSpec, 'unit' | 'subtitle' | 'decimals'> {
  convert(value: number): number | null;
}

export function moneyScale({ money, pricesLabel }: View, measure: Measure): Scale {
  return {
    unit: money.unit(measure),
    subtitle: pricesLabel,
    decimals: money.decimals(measure),
    convert: (value) => money.convert(measure, value),
  };
}

interface LevelSeries extends Pick<Series, 'label' | 'kind' | 'colour'> {
  levels: Level[];
}

interface LevelChartProps extends Pick<ChartSpec, 'title' | 'note' | 'horizontal' | 'stacked'> {
  scale: Scale;
  axis: { label: string; keys: Key[]; nameOf?: (key: Key) => string };
  series: LevelSeries[];
  /** Where every series rests on the same reports, these are counted once. */
  sharedSample?: boolean;
  /** Stands in for the sum of the turbine-years, where the groups overlap. */
  sample?: string;
}

/** Levels with their intervals and samples, the thin ones pale. In a stack only the total has an interval. */
export async function LevelChart({
  scale,
  axis,
  series,
  sharedSample,
  sample,
  note,
  ...spec
}: LevelChartProps): Promise<ReactNode> {
  const t = await getTranslations('structure.chart');
  const { nameOf, sampleColumns } = await wording();
  const { convert, ...units } = scale;
  const drawn = series
    .filter(({ levels }) => levels.length > 0)
    .map(({ levels, ...look }) => {
      const rows = axis.keys.map((key) => levels.find((level) => level.key === key));
      return { look, rows, thin: rows.map((row) => isThin(row?.owners)) };
    });
  const samples = sharedSample ? drawn.slice(0, 1) : drawn;
  const shown = (value: number | null | undefined): number | null => (value == null ? null : convert(value));
  const count = sum(samples, ({ rows }) => sum(rows, (row) => row?.turbineYears));

  return (
    <Chart
      {...spec}
      {...units}
      note={[note, ...(count > 0 ? [sample ?? t('sample', { count }), t('intervals')] : [])]
        .filter(Boolean)
        .join(' ')}
      x={{ label: axis.label, values: axis.keys.map(axis.nameOf ?? nameOf) }}
      series={drawn.map(({ look, rows, thin }) => ({
        ...look,
        values: rows.map((row) => shown(row?.value)),
        fadedAt: thin,
        ...((!spec.stacked || look.kind === 'points') && {
          interval: {
            label: t('interval'),
            low: rows.map((row) => shown(row?.interval?.low)),
            high: rows.map((row) => shown(row?.interval?.high)),
          },
        }),
      }))}
      faded={{
        label: t('thin', { owners: FEWEST_SOLID_OWNERS }),
        at: axis.keys.map((_, row) => drawn.some(({ thin }) => thin[row])),
      }}
      columns={samples.flatMap(({ look, rows }) =>
        sampleColumns(rows, samples.length > 1 ? look.label : undefined),
      )}
    />
  );
}
