import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import type { ExtraColumn, Series } from '@/components/charts/spec';
import { queryWith } from '@/components/ui/query';
import { CATEGORIES } from '@/lib/costs/report';
import { OWNER_TYPES } from '@/lib/owners/owner-types';
import type { Dimension } from '@/lib/statistics/cost-statistics';
import { COST_MEASURES, type CostMeasure, type Overview } from '@/lib/statistics/overview';
import type { Key } from '@/lib/statistics/tally';
import type { View } from './_shared/analysis-page';
import { ChartGrid } from './_shared/chart-grid';
import { amountsOf, FEWEST_SOLID_OWNERS, axisOf, levelsOf, rowsAt } from './_shared/group-series';
import type { OutsideLines } from './_shared/outside-lines';
import { useSelectionText } from './_shared/use-selection-text';

const QUARTILES = ['lower', 'median', 'upper'] as const;
const COUNTS = ['turbineYears', 'itemisedYears', 'yearsWithProduction', 'turbines', 'owners'] as const;

/** The parameters that narrow a selection to one of its groups. */
function narrowedTo(by: Dimension, key: Key): Record<string, string | number> {
  if (key === null) return { unknown: by };
  return by === 'age' || by === 'year' ? { [`${by}From`]: key, [`${by}To`]: key } : { [by]: key };
}

interface CostChartsProps {
  by: Dimension;
  overview: Overview;
  view: View;
  outside?: OutsideLines;
}

/** Cost per kWh and per kW side by side: itemised reports as a stack, and all reports as a dot. */
export function CostCharts({ by, overview, view, outside }: CostChartsProps): ReactNode {
  const t = useTranslations('analysis');
  const common = useTranslations('common');
  const describe = useSelectionText();
  const { money, pricesLabel, query } = view;
  const { turbineYears, turbines, owners, itemisedYears, yearsWithProduction } = overview.whole;
  const keys = axisOf(overview[by], ({ key }) => key[by] ?? null);
  const rows = rowsAt(keys, overview[by], by);
  const hrefs = keys.map((key, row) =>
    rows[row] ? `/analysis/reports${queryWith(query, { ...narrowedTo(by, key), page: undefined })}` : null,
  );

  function labelOf(key: Key): string | number {
    if (key === null) return common('unknown');
    const ownerType = OWNER_TYPES.find((type) => type === key);
    if (ownerType) return common(`ownerType.${ownerType}`);
    return by === 'size' ? `${key} kW` : key;
  }

  function seriesOf(measure: CostMeasure): Series[] {
    const all = { label: t('allReports'), ...levelsOf(rows, measure, money, t('interval.label')) };
    if (itemisedYears === 0) return [{ ...all, colour: 'total' }];
    const stack = CATEGORIES.map((category): Series => ({
      label: common(`category.${category}`),
      colour: category,
      values: amountsOf(rows, measure, money, (group) => group[`${measure}ByCategory`][category]),
    }));
    const totalOnly = amountsOf(rows, measure, money, (group) =>
      group.itemisedYears === 0 ? group[measure] : null,
    );
    if (totalOnly.some((value) => value !== null))
      stack.push({ label: t('totalOnly'), colour: 'total', values: totalOnly });
    return [...stack, { ...all, kind: 'points', colour: 'ink' }];
  }

  const columnsOf = (measure: CostMeasure): ExtraColumn[] => [
    ...QUARTILES.map((name, at) => ({
      label: t(`quartile.${name}`),
      values: amountsOf(rows, measure, money, ({ quartiles }) => quartiles[measure]?.[at]),
      decimals: money.decimals(measure),
    })),
    ...COUNTS.filter((count) => measure === 'orePerKwh' || count !== 'yearsWithProduction').map((count) => ({
      label: t(`count.${count}`),
      values: rows.map((group) => group?.[count] ?? null),
    })),
  ];

  const noteOf = (measure: CostMeasure): string =>
    [
      `${describe(view.basis.selection)}: ${t('sample', { turbineYears, turbines, owners })}`,
      itemisedYears > 0 && itemisedYears < turbineYears && t('stackedSample', { count: itemisedYears }),
      measure === 'orePerKwh' &&
        yearsWithProduction < turbineYears &&
        t('withoutProduction', { count: turbineYears - yearsWithProduction }),
      outside?.at(measure, keys).length && outside.note,
      t('source'),
    ]
      .filter(Boolean)
      .join(' ');

  return (
    <ChartGrid>
      {COST_MEASURES.map((measure) => (
        <Chart
          key={measure}
          title={t(`chartTitle.${measure}`, { by: t(`by.${by}.inTitle`), currency: money.currency })}
          unit={money.unit(measure)}
          subtitle={pricesLabel}
          note={noteOf(measure)}
          x={{ label: t(`by.${by}.axis`), values: keys.map(labelOf) }}
          series={seriesOf(measure)}
          decimals={money.decimals(measure)}
          stacked
          horizontal={by === 'size' || by === 'ownerType'}
          faded={{
            label: t('thin', { owners: FEWEST_SOLID_OWNERS }),
            at: rows.map((group) => group !== undefined && group.owners < FEWEST_SOLID_OWNERS),
          }}
          references={outside?.at(measure, keys)}
          columns={columnsOf(measure)}
          hrefs={hrefs}
        />
      ))}
    </ChartGrid>
  );
}
