import type { Colour } from './palette';

/** One value for each of `x.values`; null where it is unknown. */
export type Values = (number | null)[];

export interface Series {
  label: string;
  /** Bars unless told otherwise. */
  kind?: 'bar' | 'line' | 'points';
  values: Values;
  /** A cost category's name gives that category's colour. By default the palette's next. */
  colour?: Colour;
  /** For a reference line. */
  dashed?: boolean;
  /** A line that holds its value until the next point. */
  stepped?: boolean;
  /** Stands in for the chart's `faded.at`, where the series are thin in different places. */
  fadedAt?: boolean[];
  /** Drawn as a band around a line, and as whiskers on bars and points. */
  interval?: { label: string; low: Values; high: Values };
}

interface Axis {
  label: string;
  /** On a category axis, numbers are written without separators, as years are. */
  values: (string | number)[];
  scale?: 'category' | 'linear' | 'log';
  /** At most this many on a numeric axis. */
  decimals?: number;
}

/** Shown in the table, the tooltip and the download, but not drawn. */
export interface ExtraColumn {
  label: string;
  values: (number | string | null)[];
  decimals?: number;
}

/** A level to compare with, drawn as a dashed line. */
export interface Reference {
  label: string;
  value: number;
  colour?: Colour;
  /** The first and last of `x.values` that it spans on a category axis, by position. By default all. */
  rows?: [first: number, last: number];
}

export interface ChartSpec {
  /** Says what the chart shows. */
  title: string;
  unit: string;
  /** Follows the unit, such as which prices the amounts are in. */
  subtitle?: string;
  /** Sample size and source. */
  note?: string;
  x: Axis;
  series: Series[];
  decimals?: number;
  /** Stacks the bars. Lines and points keep their own values. */
  stacked?: boolean;
  horizontal?: boolean;
  logValues?: boolean;
  /** Which of `x.values` to draw faintly, such as thin groups, and what that means. */
  faded?: { label: string; at: boolean[] };
  columns?: ExtraColumn[];
  references?: Reference[];
  /** Where each of `x.values` leads, by a click on the chart or a link in the table. */
  hrefs?: (string | null)[];
}

const ROW_PX = 36;
const AXIS_PX = 40;

/** A horizontal chart is as tall as its rows need. */
export function rowsHeightPx({ horizontal, x }: ChartSpec): number | undefined {
  return horizontal ? AXIS_PX + ROW_PX * x.values.length : undefined;
}

export function hasNumericAxis({ x }: ChartSpec): boolean {
  return x.scale === 'linear' || x.scale === 'log';
}
