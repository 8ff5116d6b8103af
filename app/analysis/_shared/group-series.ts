import { range } from 'd3-array';
import type { Series, Values } from '@/components/charts/spec';
import type { Dimension } from '@/lib/statistics/cost-statistics';
import type { CostMeasure, OverviewGroup } from '@/lib/statistics/overview';
import type { Key } from '@/lib/statistics/tally';
import type { Money } from './money';

/** A group of fewer owners says more about them than about the fleet. */
export const FEWEST_SOLID_OWNERS = 5;

/** A place on an axis without any group is empty, not thin. */
export function isThin(owners: number | null | undefined): boolean {
  return owners != null && owners < FEWEST_SOLID_OWNERS;
}

/** A group for each place on an axis, where there is one. */
export type Rows = (OverviewGroup | undefined)[];

/** The rows' keys, numbers first. An age or a year without rows keeps its place on the axis. */
export function axisOf<Row, K extends Key>(rows: readonly Row[], keyOf: (row: Row) => K): (K | number)[] {
  const keys = [...new Set(rows.map(keyOf))];
  const numbers = keys.filter((key) => typeof key === 'number');
  return [
    ...range(Math.min(...numbers), Math.max(...numbers) + 1),
    ...keys.filter((key) => typeof key !== 'number'),
  ];
}

export function rowsAt(keys: Key[], groups: OverviewGroup[], by: Dimension): Rows {
  return keys.map((wanted) => groups.find(({ key }) => key[by] === wanted));
}

export function amountsOf(
  rows: Rows,
  measure: CostMeasure,
  money: Money,
  of: (group: OverviewGroup) => number | null | undefined,
): Values {
  return rows.map((group) => money.convert(measure, group && of(group)));
}

/** The groups' levels with their intervals. */
export function levelsOf(
  rows: Rows,
  measure: CostMeasure,
  money: Money,
  intervalLabel: string,
): Pick<Series, 'values' | 'interval'> {
  const end = (which: 'low' | 'high'): Values =>
    amountsOf(rows, measure, money, ({ interval }) => interval[measure]?.[which]);
  return {
    values: amountsOf(rows, measure, money, (group) => group[measure]),
    interval: { label: intervalLabel, low: end('low'), high: end('high') },
  };
}
