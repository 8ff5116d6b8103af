import type { ChartDataset, ChartOptions, Scale, ScriptableContext, TooltipItem } from 'chart.js';
import { toFont } from 'chart.js/helpers';
import type { Format } from '@/lib/i18n/format';
import type { IntervalOptions } from './intervals';
import { logTicks } from './log-ticks';
import { colourOf, faint } from './palette';
import { DASH } from './references';
import { hasNumericAxis, type ChartSpec, type Series } from './spec';
import { axisText, cellText } from './tabulate';
import { wrapLabel } from './wrap-label';

export type Kind = 'bar' | 'line';
export type Datum = number | null | { x: number; y: number | null };
type Options = ChartOptions<Kind>;

const GRID = '#e4e9ed';
const BASELINE = '#76848f';
const MOST_MARKED_POINTS = 40;
const WIDEST_REACH = 1.4;
const CRAMPED_PX = 480;
const LABEL_MARGIN_PX = 16;

/** Dots shrink where they would otherwise run together, as on a phone. */
function dotRadius({ chart, dataset }: ScriptableContext<'line'>): number {
  return chart.width / dataset.data.length < 12 ? 2.25 : 3.5;
}

export function datasetsOf(spec: ChartSpec): (ChartDataset<Kind, Datum[]> & IntervalOptions)[] {
  return spec.series.map((series: Series, position) => {
    const { label, values, interval, kind = 'bar' } = series;
    const colour = colourOf(series, position);
    const shared = {
      label,
      interval,
      data: hasNumericAxis(spec) ? values.map((y, row) => ({ x: Number(spec.x.values[row]), y })) : values,
      backgroundColor: values.map((_, row) =>
        (series.fadedAt ?? spec.faded?.at)?.[row] ? faint(colour) : colour,
      ),
    };
    if (kind === 'bar') {
      return { ...shared, type: 'bar', order: 1, maxBarThickness: 64, categoryPercentage: 0.88 };
    }
    const marked = !series.dashed && !series.stepped && values.length <= MOST_MARKED_POINTS;
    return {
      ...shared,
      type: 'line',
      stack: `line ${position}`,
      showLine: kind === 'line',
      spanGaps: hasNumericAxis(spec),
      stepped: series.stepped ?? false,
      borderColor: colour,
      borderWidth: series.dashed ? 1.5 : 2,
      borderDash: series.dashed ? DASH : [],
      pointRadius: kind === 'points' ? dotRadius : marked ? 2.5 : 0,
      pointBorderWidth: 0,
      pointHoverRadius: 5,
    };
  });
}

/** Makes room for references and intervals, but lets a very wide interval run off the chart rather than flatten it. */
function reachOf({ series, references = [] }: ChartSpec): { suggestedMin?: number; suggestedMax?: number } {
  const limit =
    WIDEST_REACH * Math.max(...series.flatMap(({ values }) => values.map((value) => Math.abs(value ?? 0))));
  const levels = series
    .flatMap(({ interval }) => (interval ? [...interval.low, ...interval.high] : []))
    .filter((end) => end !== null)
    .map((end) => Math.max(-limit, Math.min(end, limit)))
    .concat(references.map(({ value }) => value));
  return levels.length > 0 ? { suggestedMin: Math.min(...levels), suggestedMax: Math.max(...levels) } : {};
}

function roundLogTicks(scale: Scale): void {
  if (scale.type !== 'logarithmic') return;
  const cramped = scale.isHorizontal() && scale.chart.width < CRAMPED_PX;
  scale.ticks = logTicks(scale.min, scale.max, cramped).map((value) => ({ value }));
}

/** Chart.js gives the labels at most half the chart's width, and cuts off the rest. */
function rowLabel(this: Scale, row: string | number): string[] {
  const { ctx: pen, width } = this.chart;
  pen.save();
  pen.font = toFont({}).string;
  const room = width / 2 - LABEL_MARGIN_PX;
  const lines = wrapLabel(this.getLabelForValue(Number(row)), room, (text) => pen.measureText(text).width);
  pen.restore();
  return lines;
}

function scalesOf(spec: ChartSpec, format: Format): Options['scales'] {
  const numeric = hasNumericAxis(spec);
  const tickText = (value: string | number): string => format.upTo(Number(value), 4);

  const along = {
    type: spec.x.scale === 'log' ? 'logarithmic' : (spec.x.scale ?? 'category'),
    stacked: spec.stacked,
    afterBuildTicks: roundLogTicks,
    offset: !numeric || spec.series.some(({ kind = 'bar' }) => kind === 'bar'),
    title: { display: !spec.horizontal, text: spec.x.label },
    grid: { display: false },
    border: { color: BASELINE },
    ticks: {
      maxRotation: 0,
      autoSkip: !spec.horizontal,
      autoSkipPadding: 12,
      ...(spec.horizontal && { callback: rowLabel }),
      ...(numeric && { callback: tickText }),
    },
  };
  const across = {
    type: spec.logValues ? 'logarithmic' : 'linear',
    stacked: spec.stacked,
    beginAtZero: !spec.logValues,
    ...reachOf(spec),
    afterBuildTicks: roundLogTicks,
    grid: { color: GRID, drawTicks: false },
    border: { display: false },
    ticks: { maxTicksLimit: 7, maxRotation: 0, padding: 6, callback: tickText },
  };
  return (spec.horizontal ? { y: along, x: across } : { x: along, y: across }) as Options['scales'];
}

function valueLine(spec: ChartSpec, format: Format, { datasetIndex, dataIndex }: TooltipItem<Kind>): string {
  const series = spec.series[datasetIndex];
  if (!series) return '';
  const text = (values: Series['values']): string => format.number(values[dataIndex], spec.decimals);
  const { interval } = series;
  const range = interval?.low[dataIndex] == null ? '' : ` (${text(interval.low)} – ${text(interval.high)})`;
  return `${series.label}: ${text(series.values)} ${spec.unit}${range}`;
}

export function optionsOf(spec: ChartSpec, format: Format): Options {
  const axis = spec.horizontal ? 'y' : 'x';
  const scatter = hasNumericAxis(spec) && spec.series.some(({ kind }) => kind === 'points');
  return {
    animation: false,
    maintainAspectRatio: false,
    // Sharp on paper too.
    devicePixelRatio: Math.max(window.devicePixelRatio, 2),
    indexAxis: axis,
    interaction: { intersect: false, ...(scatter ? { mode: 'nearest' } : { mode: 'index', axis }) },
    scales: scalesOf(spec, format),
    plugins: {
      references: { lines: spec.references },
      tooltip: {
        backgroundColor: '#16283af2',
        padding: 10,
        boxPadding: 4,
        footerFont: { weight: 'normal' },
        filter: ({ datasetIndex, dataIndex }) => spec.series[datasetIndex]?.values[dataIndex] != null,
        callbacks: {
          title: ([item]) => (item ? `${spec.x.label}: ${axisText(spec, item.dataIndex, format)}` : ''),
          label: (item) => valueLine(spec, format, item),
          footer: ([item]) =>
            item
              ? (spec.columns ?? [])
                  .filter(({ values }) => values[item.dataIndex] != null)
                  .map((column) => `${column.label}: ${cellText(column, item.dataIndex, format)}`)
              : [],
        },
      },
    },
  };
}
