import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { group } from 'd3-array';
import { Chart } from '@/components/charts/chart';
import { FoldedTable } from '@/components/ui/folded-table';
import { Details } from '@/components/ui/page';
import { textTable, type TextColumn } from '@/components/ui/text-table';
import { useFormat } from '@/components/use-format';
import { latestMonths, periodOf, periodText } from '@/lib/register/period';
import type { Turbine } from '@/lib/register/turbine';
import { isJoint } from '@/lib/wind/health';
import type { Performance } from '@/lib/wind/turbine-performance';
import type { Corrected, CorrectedMonth, CorrectedYear } from '@/lib/wind/vkp';

const MONTHS_IN_CHART = 60;

interface Props {
  performance: Performance;
  turbine: Turbine;
}

const toMwh = (kwh: number | null | undefined): number | null => (kwh == null ? null : kwh / 1000);

/** The columns that years and months have in common. */
function useFigureColumns({
  performance: { longTerm },
  turbine: { capacityKw },
}: Props): TextColumn<Corrected>[] {
  const t = useTranslations('production.column');
  const format = useFormat();
  const figure = (
    header: string,
    value: (row: Corrected) => number | null,
    decimals: number,
  ): TextColumn<Corrected> => ({
    header,
    numeric: true,
    cell: (row) => format.number(value(row), decimals),
  });
  return [
    figure(t('mwh'), ({ kwh }) => toMwh(kwh), 1),
    figure(t('index'), ({ index }) => index, 1),
    figure(t('vkp'), ({ vkpKwh }) => toMwh(vkpKwh), 1),
    figure(t('ratio'), ({ vkpKwh }) => (longTerm && vkpKwh !== null ? vkpKwh / longTerm.kwh : null), 2),
    figure(t('fullLoadHours'), ({ kwh }) => (capacityKw ? kwh / capacityKw : null), 0),
  ];
}

export function ProductionByYear({ performance, turbine }: Props): ReactNode {
  const t = useTranslations('production');
  const common = useTranslations('common');
  const figures = useFigureColumns({ performance, turbine });
  const { years } = performance;
  if (years.length === 0) return null;

  const vkp = years.map(({ vkpKwh, leftOut }) => (leftOut === 'part' ? null : toMwh(vkpKwh)));
  const hasOwnFigures = years.some(({ source }) => source === 'own');
  const sourceOf = (year: CorrectedYear): string =>
    isJoint(performance, year) ? t('jointMeter') : common(`productionSource.${year.source}`);
  const reasonOf = ({ leftOut }: CorrectedYear): string | null =>
    leftOut && t(`leftOut.${leftOut === 'part' ? 'partYear' : leftOut}`);
  return (
    <div className="space-y-2 pt-2">
      <Chart
        title={t('byYear')}
        unit="MWh"
        decimals={1}
        note={`${t('yearCount', { count: years.length })} ${t(hasOwnFigures ? 'fromRegisterAndOwner' : 'fromRegister')}`}
        x={{ label: common('year'), values: years.map(({ year }) => year) }}
        series={[
          { label: t('title'), values: years.map(({ kwh }) => toMwh(kwh)) },
          ...(vkp.some((mwh) => mwh !== null)
            ? [{ label: t('vkp'), kind: 'line' as const, colour: 'ink' as const, values: vkp }]
            : []),
        ]}
        faded={{
          label: t('partOrShare'),
          at: years.map(({ leftOut, source }) => leftOut === 'part' || source === 'parkShare'),
        }}
      />
      <FoldedTable
        title={t('yearTable')}
        {...textTable(years.toReversed(), [
          { header: common('year'), cell: ({ year }) => year },
          ...figures,
          { header: t('column.source'), cell: sourceOf },
          years.some(reasonOf) && { header: t('column.leftOut'), cell: reasonOf },
        ])}
      />
    </div>
  );
}

/** The latest calendar months, those without a figure included, so that the chart shows gaps as gaps. */
function chartMonths(months: CorrectedMonth[]): { label: string; figure?: CorrectedMonth }[] {
  const byPeriod = new Map(months.map((figure) => [periodOf(figure.month), figure]));
  return latestMonths([...byPeriod.keys()], MONTHS_IN_CHART).map((period) => ({
    label: periodText(period),
    figure: byPeriod.get(period),
  }));
}

function LeftOutMonths({ months }: { months: CorrectedMonth[] }): ReactNode {
  const t = useTranslations('production');
  const format = useFormat();
  const leftOut = months.flatMap(({ month, leftOut: reason }) => (reason ? { month, reason } : []));
  if (leftOut.length === 0) return null;
  return (
    <Details title={t('leftOutMonths', { count: leftOut.length })}>
      <dl className="max-w-3xl space-y-2 text-base">
        {[...group(leftOut, ({ reason }) => reason)].map(([reason, group]) => (
          <div key={reason}>
            <dt className="font-semibold">{t(`leftOut.${reason}`)}</dt>
            <dd>{group.map(({ month }) => format.month(month)).join(', ')}</dd>
          </div>
        ))}
      </dl>
    </Details>
  );
}

export function ProductionByMonth({ performance, turbine }: Props): ReactNode {
  const t = useTranslations('production');
  const common = useTranslations('common');
  const format = useFormat();
  const figures = useFigureColumns({ performance, turbine });
  const { months, longTerm } = performance;
  if (months.length === 0) return null;

  const shown = chartMonths(months);
  const known = shown.filter(({ figure }) => figure).length;
  const expected = shown.map(({ figure }) =>
    longTerm && figure?.index ? toMwh((longTerm.kwh * figure.index) / 1200) : null,
  );
  return (
    <div className="space-y-2 pt-2">
      {known > 1 && (
        <Chart
          title={t('byMonth')}
          unit="MWh"
          decimals={1}
          note={`${t('monthCount', { count: known })} ${t('fromRegister')}`}
          x={{ label: t('column.month'), values: shown.map(({ label }) => label) }}
          series={[
            { label: t('title'), values: shown.map(({ figure }) => toMwh(figure?.kwh)) },
            ...(expected.some((mwh) => mwh !== null)
              ? [{ label: t('expected'), kind: 'line' as const, colour: 'ink' as const, values: expected }]
              : []),
          ]}
          faded={{ label: t('notCounted'), at: shown.map(({ figure }) => Boolean(figure?.leftOut)) }}
        />
      )}
      <FoldedTable
        title={t('monthTable')}
        {...textTable(months.toReversed(), [
          { header: t('column.month'), cell: ({ month }) => format.month(month) },
          ...figures,
          {
            header: t('column.source'),
            cell: ({ isShare }) => (isShare ? common('productionSource.parkShare') : t('register')),
          },
          months.some(({ leftOut }) => leftOut) && {
            header: t('column.leftOut'),
            cell: ({ leftOut }) => leftOut && t(`leftOut.${leftOut}`),
          },
        ])}
      />
      <LeftOutMonths months={months} />
    </div>
  );
}
