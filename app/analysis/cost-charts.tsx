import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import type { Series } from '@/components/charts/spec';
import { OWNER_TYPES } from '@/lib/access/owner-types';
import { CATEGORIES } from '@/lib/costs/report';
import type { DetailedCostGroup, Dimension } from '@/lib/statistics/cost-statistics';
import { everyNumberIn } from '@/lib/statistics/extent';

/** A group of fewer owners says more about them than about the fleet. */
const FEWEST_SOLID_OWNERS = 5;

const MEASURES = [
  { measure: 'orePerKwh', decimals: 1 },
  { measure: 'krPerKw', decimals: 0 },
] as const;

type Key = string | number | null;

/** An age or a year without reports keeps its place on the axis. */
function keysOf(groups: DetailedCostGroup[], by: Dimension): Key[] {
  const keys = groups.map(({ key }) => key[by] ?? null);
  const numbers = keys.filter((key) => typeof key === 'number');
  const between = everyNumberIn({ first: Math.min(...numbers), last: Math.max(...numbers) });
  return [...between, ...keys.filter((key) => typeof key !== 'number')];
}

interface CostChartsProps {
  by: Dimension;
  groups: DetailedCostGroup[];
  /** The same selection as one group. */
  whole: DetailedCostGroup;
  /** Says which prices the amounts are in. */
  prices: string;
}

/** Øre/kWh and kr/kW side by side: itemised reports as a stack, and all reports as a dot. */
export function CostCharts({ by, groups, whole, prices }: CostChartsProps): ReactNode {
  const t = useTranslations('analysis');
  const common = useTranslations('common');
  const keys = keysOf(groups, by);
  const rows = keys.map((wanted) => groups.find(({ key }) => key[by] === wanted));
  const values = (of: (group: DetailedCostGroup) => number | null): Series['values'] =>
    rows.map((group) => (group ? of(group) : null));

  function labelOf(key: Key): string | number {
    if (key === null) return common('unknown');
    const ownerType = OWNER_TYPES.find((type) => type === key);
    if (ownerType) return common(`ownerType.${ownerType}`);
    return by === 'size' ? `${key} kW` : key;
  }

  function seriesOf(measure: (typeof MEASURES)[number]['measure']): Series[] {
    const stack = CATEGORIES.map((category): Series => ({
      label: common(`category.${category}`),
      colour: category,
      values: values((group) => group[`${measure}ByCategory`][category]),
    }));
    const totalOnly = values((group) => (group.itemisedYears === 0 ? group[measure] : null));
    const all = { label: t('allReports'), values: values((group) => group[measure]) };
    if (whole.itemisedYears === 0) return [{ ...all, colour: 'total' }];
    if (totalOnly.some((value) => value !== null))
      stack.push({ label: t('totalOnly'), colour: 'total', values: totalOnly });
    return [...stack, { ...all, kind: 'points', colour: 'ink' }];
  }

  const { turbineYears, turbines, owners, itemisedYears, yearsWithProduction } = whole;
  const sample = t('sample', { turbineYears, turbines, owners });
  const counts = ['turbineYears', 'itemisedYears', 'yearsWithProduction', 'turbines', 'owners'] as const;

  return (
    <div className="grid gap-x-12 gap-y-8 lg:not-has-[table]:grid-cols-2">
      {MEASURES.map(({ measure, decimals }) => (
        <Chart
          key={measure}
          title={t(`chartTitle.${measure}`, { by: t(`by.${by}.inTitle`) })}
          unit={t(`unit.${measure}`)}
          subtitle={prices}
          note={[
            sample,
            itemisedYears > 0 && itemisedYears < turbineYears && t('stackedSample', { count: itemisedYears }),
            measure === 'orePerKwh' &&
              yearsWithProduction < turbineYears &&
              t('withoutProduction', { count: turbineYears - yearsWithProduction }),
            t('source'),
          ]
            .filter(Boolean)
            .join(' ')}
          x={{ label: t(`by.${by}.axis`), values: keys.map(labelOf) }}
          series={seriesOf(measure)}
          decimals={decimals}
          stacked
          horizontal={by === 'size' || by === 'ownerType'}
          faded={{
            label: t('thin', { owners: FEWEST_SOLID_OWNERS }),
            at: rows.map((group) => group !== undefined && group.owners < FEWEST_SOLID_OWNERS),
          }}
          columns={counts
            .filter((count) => measure === 'orePerKwh' || count !== 'yearsWithProduction')
            .map((count) => ({ label: t(`count.${count}`), values: values((group) => group[count]) }))}
        />
      ))}
    </div>
  );
}
