import Link from 'next/link';
import { sum } from 'd3-array';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { KeyFigures } from '@/components/ui/facts';
import { Empty, Section } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import { can } from '@/lib/access/permissions';
import { MOST_TURBINES } from '@/lib/calculators/known-figures';
import { budgetOfAll, roundedBudget, type BudgetOfAll } from '@/lib/comparison/added-up';
import { turbinesAhead, type SubjectTurbine } from '@/lib/comparison/subject';
import { dueYear, yearRanges } from '@/lib/units/years';
import type { TabProps } from '../five-tabs';
import { TurbineLink } from '../turbine-link';
import { Assumptions, ParkAssumptions } from './assumptions';
import { BudgetTable } from './budget-table';

function Headline({ budget: { years } }: { budget: BudgetOfAll }): ReactNode {
  const t = useTranslations('comparison.budget');
  const unit = useTranslations('comparison')('kr');
  const format = useFormat();
  const first = years[0]!;
  const year = String(first.year);
  return (
    <KeyFigures
      figures={[
        {
          label: t('expected', { year }),
          value: format.number(first.totalKr),
          unit,
          note: t('between', { low: format.number(first.lowKr), high: format.number(first.highKr) }),
        },
        { label: t('setAside', { year }), value: format.number(first.reserveKr), unit, note: t('forMajor') },
        {
          label: t('reserveAfter'),
          value: format.number(sum(years, ({ reserveKr }) => reserveKr)),
          unit,
          note: t('ifUnused'),
        },
      ]}
    />
  );
}

function Parts({ budget, mayWrite }: { budget: BudgetOfAll<SubjectTurbine>; mayWrite: boolean }): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  return (
    <Table
      label={t('results.plan.byTurbine')}
      rows={budget.parts}
      columns={[
        { header: t('results.turbine'), cell: ({ turbine }) => <TurbineLink turbine={turbine} tab="plan" /> },
        {
          header: t('results.plan.expected', { year: String(budget.years[0]!.year) }),
          numeric: true,
          cell: (part) => format.number(roundedBudget(part.budget.years[0]!).totalKr),
        },
        {
          header: t('results.plan.further'),
          wideOnly: true,
          cell: ({ turbine: { gsrn } }) => (
            <span className="flex flex-wrap gap-x-5">
              <Link href={`/economics/repair?turbine=${gsrn}`} prefetch={false}>
                {t('repair.title')}
              </Link>
              {mayWrite && (
                <Link href={`/my/${gsrn}/investment`} prefetch={false}>
                  {t('my.investment')}
                </Link>
              )}
            </span>
          ),
        },
      ]}
    />
  );
}

function Way({ to, href }: { to: 'investment' | 'repair' | 'farm'; href: string }): ReactNode {
  const t = useTranslations();
  return (
    <li className="border-t-2 border-line pt-2">
      <Link href={href} prefetch={false} className="font-semibold">
        {t(`${to}.title`)}
      </Link>
      <p className="text-base text-muted">{t(`${to}.lead`)}</p>
    </li>
  );
}

/** What will the next five years cost? */
export function Plan({ actor, subject }: TabProps): ReactNode {
  const t = useTranslations('comparison.budget');
  const plan = useTranslations('results.plan');
  const { kind, id, benchmarks } = subject;
  const running = turbinesAhead(subject).filter(({ decommissionedYear }) => decommissionedYear === null);
  const budget = budgetOfAll(benchmarks, running, dueYear());
  const mayWrite = can(actor, 'writeCosts');
  const prefilled = running.length <= MOST_TURBINES ? running : [];
  const ofRunning = new URLSearchParams(prefilled.map(({ gsrn }) => ['turbine', gsrn]));
  const calculator = kind === 'park' ? 'farm' : 'repair';
  const ways = [
    running.length > 0 && ({ to: calculator, href: `/economics/${calculator}?${ofRunning}` } as const),
    kind === 'turbine' && mayWrite && ({ to: 'investment', href: `/my/${id}/investment` } as const),
  ].filter((way) => way !== false);
  const further = ways.length > 0 && (
    <Section title={plan('further')}>
      <ul className="grid gap-x-6 gap-y-4 md:grid-cols-2">
        {ways.map((way) => (
          <Way key={way.to} {...way} />
        ))}
      </ul>
    </Section>
  );
  if (typeof budget === 'string') {
    return (
      <>
        <Empty title={kind === 'park' ? t('park.none') : t(`none.${budget}`)} />
        {further}
      </>
    );
  }

  return (
    <>
      <Section
        title={t('title', { years: yearRanges(budget.years.map(({ year }) => year)) })}
        lead={t('prices', { year: String(budget.pricesOf) })}
      >
        <Headline budget={budget} />
        <BudgetTable budget={budget} />
      </Section>
      {further}
      <Section title={t('assumptions')}>
        {kind === 'park' ? (
          <ParkAssumptions budget={budget} withoutCapacity={running.length - budget.parts.length} />
        ) : (
          <Assumptions budget={budget.parts[0]!.budget} />
        )}
      </Section>
      {kind === 'park' && (
        <Section title={plan('byTurbine')}>
          <Parts budget={budget} mayWrite={mayWrite} />
        </Section>
      )}
    </>
  );
}
