import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import type { Series } from '@/components/charts/spec';
import { ClientMessages } from '@/components/client-messages';
import { isTotalOnly } from '@/lib/costs/booking';
import { ratiosOf } from '@/lib/costs/ratios';
import { CATEGORIES, type ReportValues } from '@/lib/costs/report';
import { figuresOf, type CostYear, type TurbineWithCosts } from '@/lib/costs/turbine-costs';

type Stack = Omit<Series, 'values'> & { oreIn(values: ReportValues): number | null };

/** The reported years by category, in kroner and per kWh. A year between them without a report is a gap. */
export function CategoryCharts({ turbine }: { turbine: TurbineWithCosts }): ReactNode {
  const t = useTranslations();
  const reported = turbine.years.filter(({ values, open }) => values && !open).reverse();
  const [first, last] = [reported[0], reported.at(-1)];
  if (!first || !last) return null;
  const years = Array.from({ length: last.year - first.year + 1 }, (_, index) => first.year + index);
  const reports = years.map((year) => reported.find((each) => each.year === year));

  const stacks: Stack[] = [
    ...CATEGORIES.map((category): Stack => ({
      label: t(`common.category.${category}`),
      colour: category,
      oreIn: (values) => (isTotalOnly(values) ? null : (values[`${category}Ore`] ?? 0)),
    })),
    {
      label: t('grid.charts.totalOnly'),
      colour: 'grey',
      oreIn: (values) => (isTotalOnly(values) ? values.totalOre : null),
    },
  ];
  const seriesOf = (measure: (ore: number, year: CostYear) => number | null): Series[] =>
    stacks
      .map(({ oreIn, ...series }) => ({
        ...series,
        values: reports.map((report) => {
          const ore = report?.values ? oreIn(report.values) : null;
          return report && ore !== null ? measure(ore, report) : null;
        }),
      }))
      .filter(({ values }) => values.some(Boolean));
  const kroner = seriesOf((ore) => ore / 100);
  const perKwh = seriesOf((ore, year) => ratiosOf(ore, figuresOf(year, null).productionKwh, null).orePerKwh);
  if (kroner.length === 0) return null;

  const partYears = reports.map((report) => report?.partYear ?? false);
  const shared = {
    subtitle: t('grid.charts.prices'),
    x: { label: t('common.year'), values: years },
    stacked: true,
    faded: partYears.includes(true) ? { label: t('grid.year.part'), at: partYears } : undefined,
  };
  return (
    <ClientMessages only={['charts']}>
      <div className="grid gap-x-10 gap-y-8 *:min-w-0 lg:grid-cols-2">
        <Chart
          {...shared}
          title={t('grid.charts.perYear')}
          unit={t('grid.unit', { field: 'totalOre' })}
          series={kroner}
        />
        {perKwh.length > 0 && (
          <Chart
            {...shared}
            title={t('grid.charts.perKwh')}
            unit={t('grid.column.orePerKwh')}
            series={perKwh}
            decimals={1}
          />
        )}
      </div>
    </ClientMessages>
  );
}
