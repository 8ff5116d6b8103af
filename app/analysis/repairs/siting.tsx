import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import { Section } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import { curvesBy, FACTORS, type Factor, type FactorGroup } from '@/lib/statistics/repairs/factors';
import type { RepairHistory } from '@/lib/statistics/repairs/histories';
import { axisOf, FEWEST_SOLID_OWNERS, isThin } from '../_shared/group-series';
import { atAges, survivalSeries } from './ages';

function FactorCurves({ factor, groups }: { factor: Factor; groups: FactorGroup[] }): ReactNode {
  const t = useTranslations('repairs');
  const analysis = useTranslations('analysis');
  const format = useFormat();
  const title = t(`siting.chart.${factor}`);
  const allPoints = groups.flatMap(({ points }) => points);
  const ages = axisOf(allPoints, ({ age }) => age);

  function labelOf({ from, below }: FactorGroup): string {
    const amount = t(`siting.amount.${factor}`, {
      amount: [from, below].flatMap((limit) => (limit === null ? [] : format.upTo(limit, 1))).join('–'),
    });
    if (from === null) return below === null ? t('siting.all') : t('siting.below', { amount });
    return below === null ? t('siting.from', { amount }) : amount;
  }

  const series = groups.map((group) => ({
    ...survivalSeries(ages, group.points, labelOf(group), t('band')),
    fadedAt: atAges(ages, group.points, (point) => point.owners).map(isThin),
  }));

  return (
    <div className="min-w-0 break-inside-avoid space-y-3">
      <Chart
        title={title}
        unit={t('first.unit')}
        decimals={1}
        note={groups.length === 0 ? t(`siting.missing.${factor}`) : undefined}
        x={{ label: analysis('by.age.axis'), values: ages }}
        series={series}
        faded={{
          label: analysis('thin', { owners: FEWEST_SOLID_OWNERS }),
          at: ages.map((_, row) => series.some(({ fadedAt }) => fadedAt[row])),
        }}
        columns={groups.map((group) => ({
          label: t('first.atRiskIn', { group: labelOf(group) }),
          values: atAges(ages, group.points, (point) => point.atRisk),
        }))}
      />
      {groups.length > 0 && (
        <Table
          label={t('siting.groups', { chart: title })}
          rows={groups}
          columns={[
            { header: t('siting.group'), cell: labelOf },
            {
              header: t('first.median'),
              numeric: true,
              cell: ({ medianAge }) => medianAge ?? t('first.notReached'),
            },
            ...(['turbineYears', 'turbines', 'owners'] as const).map((count) => ({
              header: analysis(`count.${count}`),
              numeric: true,
              wideOnly: count === 'turbineYears',
              cell: (group: FactorGroup) => format.number(group[count]),
            })),
          ]}
        />
      )}
    </div>
  );
}

export function Siting({ histories }: { histories: RepairHistory[] }): ReactNode {
  const t = useTranslations('repairs.siting');
  return (
    <Section title={t('title')} lead={t('lead')}>
      <div className="grid gap-x-12 gap-y-10 lg:grid-cols-2 print:grid-cols-2">
        {FACTORS.map((factor) => (
          <FactorCurves key={factor} factor={factor} groups={curvesBy(factor, histories)} />
        ))}
      </div>
    </Section>
  );
}
