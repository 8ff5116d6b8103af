import type { Series, Values } from '@/components/charts/spec';
import type { SurvivalPoint } from '@/lib/statistics/repairs/survival';

export function atAges<Row extends { age: number }>(
  ages: number[],
  rows: readonly Row[],
  valueOf: (row: Row) => number | null | undefined,
): Values {
  return ages.map((age) => {
    const row = rows.find((one) => one.age === age);
    return (row && valueOf(row)) ?? null;
  });
}

export function inPercent(share: number | null | undefined): number | null {
  return share == null ? null : 100 * share;
}

export function survivalSeries(ages: number[], points: SurvivalPoint[], label: string, band: string): Series {
  const percentages = (field: 'share' | 'low' | 'high'): Values =>
    atAges(ages, points, (point) => inPercent(point[field]));
  return {
    label,
    kind: 'line',
    values: percentages('share'),
    interval: { label: band, low: percentages('low'), high: percentages('high') },
  };
}
