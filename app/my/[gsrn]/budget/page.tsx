import { sum } from 'd3-array';
import { useTranslations } from 'next-intl';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { KeyFigures } from '@/components/ui/facts';
import { Empty, Section } from '@/components/ui/page';
import { useFormat } from '@/components/use-format';
import { budgetAfter, type Budget } from '@/lib/comparison/budget';
import { roundedKr } from '@/lib/comparison/compare';
import { dueYear, yearRanges } from '@/lib/units/years';
import { requireOwnTurbine, TurbineFrame, type TurbinePageProps } from '../turbine-frame';
import { Assumptions } from './assumptions';
import { BudgetTable, shownTotalKr } from './budget-table';

export const generateMetadata = titled((t) => t('comparison.budget.tab'));

function Headline({ budget: { years } }: { budget: Budget }): ReactNode {
  const t = useTranslations('comparison.budget');
  const unit = useTranslations('comparison')('kr');
  const format = useFormat();
  const kr = (amount: number): string => format.number(roundedKr(amount));
  const first = years[0]!;
  const year = String(first.year);
  return (
    <KeyFigures
      figures={[
        {
          label: t('expected', { year }),
          value: format.number(shownTotalKr(first)),
          unit,
          note: t('between', { low: kr(first.lowKr), high: kr(first.highKr) }),
        },
        { label: t('setAside', { year }), value: kr(first.reserveKr), unit, note: t('forMajor') },
        {
          label: t('reserveAfter'),
          value: format.number(sum(years, ({ reserveKr }) => roundedKr(reserveKr))),
          unit,
          note: t('ifUnused'),
        },
      ]}
    />
  );
}

export default async function BudgetPage(props: TurbinePageProps): Promise<ReactNode> {
  const { actor, turbine, benchmarks } = await requireOwnTurbine(props);
  const t = await getTranslations('comparison.budget');
  const budget = budgetAfter(benchmarks, turbine, dueYear());
  return (
    <TurbineFrame actor={actor} turbine={turbine}>
      {typeof budget === 'string' ? (
        <Empty title={t(`none.${budget}`)} />
      ) : (
        <>
          <Section
            title={t('title', { years: yearRanges(budget.years.map(({ year }) => year)) })}
            lead={t('prices', { year: String(budget.pricesOf) })}
          >
            <Headline budget={budget} />
            <BudgetTable budget={budget} />
          </Section>
          <Section title={t('assumptions')}>
            <Assumptions budget={budget} />
          </Section>
        </>
      )}
    </TurbineFrame>
  );
}
