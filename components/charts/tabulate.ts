import type { Format } from '@/lib/i18n/format';
import { hasNumericAxis, type ChartSpec, type ExtraColumn } from './spec';

/** A series as columns: its values, then the ends of its interval. */
function seriesColumns({ series, decimals }: ChartSpec): ExtraColumn[] {
  return series.flatMap(({ label, values, interval }) => [
    { label, values, decimals },
    ...(interval
      ? [
          { label: `${label}, ${interval.label} (min.)`, values: interval.low, decimals },
          { label: `${label}, ${interval.label} (max.)`, values: interval.high, decimals },
        ]
      : []),
  ]);
}

/** Every column but the axis, for the table and the download. */
export function valueColumns(spec: ChartSpec): ExtraColumn[] {
  return [...seriesColumns(spec), ...(spec.columns ?? [])];
}

export function cellText({ values, decimals }: ExtraColumn, row: number, format: Format): string {
  const value = values[row];
  return typeof value === 'string' ? value : format.number(value, decimals);
}

export function axisText(spec: ChartSpec, row: number, format: Format): string {
  const value = spec.x.values[row] ?? '';
  return hasNumericAxis(spec) ? format.upTo(Number(value), spec.x.decimals ?? 2) : String(value);
}

export function fullUnit({ unit, subtitle }: ChartSpec): string {
  return subtitle ? `${unit}, ${subtitle}` : unit;
}

export function referenceTexts({ references = [], decimals }: ChartSpec, format: Format): string[] {
  return references.map(({ label, value }) => `${label}: ${format.number(value, decimals)}`);
}

/** Unrounded, and with the unit in each series' header, since the file travels without the chart. */
export function downloadRows(spec: ChartSpec): (string | number | null)[][] {
  const columns = [
    spec.x,
    ...seriesColumns(spec).map((column) => ({ ...column, label: `${column.label} (${fullUnit(spec)})` })),
    ...(spec.columns ?? []),
  ];
  return [
    columns.map(({ label }) => label),
    ...spec.x.values.map((_, row) => columns.map(({ values }) => values[row] ?? null)),
  ];
}
