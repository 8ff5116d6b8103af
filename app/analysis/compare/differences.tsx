import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import { CATEGORIES } from '@/lib/costs/report';
import { differenceInterval } from '@/lib/statistics/interval';
import { COST_MEASURES, type CostMeasure, type OverviewGroup } from '@/lib/statistics/overview';
import { useAmounts } from '../_shared/use-amounts';
import { useSelectionText } from '../_shared/use-selection-text';
import type { ComparisonProps } from './sides';

interface Line {
  label: string;
  of: (group: OverviewGroup) => number | null;
}

function Difference({ sides, view, measure }: ComparisonProps & { measure: CostMeasure }): ReactNode {
  const t = useTranslations('analysis');
  const common = useTranslations('common');
  const format = useFormat();
  const { amount, interval } = useAmounts(view.money);
  const [{ overview: a }, { overview: b }] = sides;
  const ends = differenceInterval(a.perOwner[measure], b.perOwner[measure]);
  const title = t(`headline.${measure}`, { currency: view.money.currency });

  const total: Line = { label: t('allReports'), of: (group) => group[measure] };
  const categories = CATEGORIES.map((category): Line => ({
    label: common(`category.${category}`),
    of: (group) => group[`${measure}ByCategory`][category],
  }));
  const difference = ({ of }: Line): string => {
    const [first, second] = [of(a.whole), of(b.whole)];
    if (first === null || second === null) return format.number(null);
    const text = amount(measure, second - first);
    return second > first && /[1-9]/.test(text) ? `+${text}` : text;
  };

  return (
    <section className="min-w-0 break-inside-avoid space-y-3">
      <h2>{title}</h2>
      <div>
        <p className="font-serif text-3xl font-semibold">
          {difference(total)}{' '}
          <span className="font-sans text-base font-normal text-muted">
            {t('compare.unit', { unit: view.money.unit(measure), prices: view.pricesLabel })}
          </span>
        </p>
        <p className="text-base">
          {interval(measure, ends)}.{' '}
          {ends && t(`compare.verdict.${ends.low > 0 ? 'dearer' : ends.high < 0 ? 'cheaper' : 'unclear'}`)}
        </p>
      </div>
      <Table
        label={title}
        rows={[total, ...(a.whole.itemisedYears + b.whole.itemisedYears > 0 ? categories : [])]}
        columns={[
          {
            header: view.money.unit(measure),
            cell: (line) => <span className={line === total ? undefined : 'font-normal'}>{line.label}</span>,
          },
          ...sides.map(({ name, overview }) => ({
            header: name,
            cell: ({ of }: Line) => amount(measure, of(overview.whole)),
            numeric: true,
          })),
          { header: 'B − A', cell: difference, numeric: true },
        ]}
      />
    </section>
  );
}

export function Differences(props: ComparisonProps): ReactNode {
  const t = useTranslations('analysis');
  const describe = useSelectionText();
  return (
    <div className="grid gap-x-12 gap-y-8 md:grid-cols-2">
      {props.sides.map(({ name, selection, overview: { whole } }) => (
        <div key={name} className="border-t-2 border-line pt-2">
          <p className="font-semibold">{`${name}: ${describe(selection)}`}</p>
          <p className="text-base text-muted">
            {t('sample', {
              turbineYears: whole.turbineYears,
              turbines: whole.turbines,
              owners: whole.owners,
            })}{' '}
            {whole.itemisedYears < whole.turbineYears && t('stackedSample', { count: whole.itemisedYears })}
          </p>
        </div>
      ))}
      {COST_MEASURES.map((measure) => (
        <Difference key={measure} measure={measure} {...props} />
      ))}
    </div>
  );
}
