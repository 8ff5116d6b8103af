import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { Findings } from '@/components/comparison/findings';
import { HealthVerdict } from '@/components/health-verdict';
import { PrintButton } from '@/components/ui/print-button';
import { budgetAfter } from '@/lib/comparison/budget';
import { yearToShow } from '@/lib/comparison/compare';
import { asHolder, ownTurbines } from '@/lib/comparison/load';
import { turbineWithCosts } from '@/lib/costs/turbine-costs';
import { formatFor } from '@/lib/i18n/format';
import { findTurbine } from '@/lib/register/turbine';
import { turbineName } from '@/lib/register/turbine-name';
import { yearRanges } from '@/lib/units/years';
import { turbinePerformance } from '@/lib/wind/turbine-performance';
import { askedYear, YearChoice } from '../../year-choice';
import { BudgetTable } from '../budget/budget-table';
import { NothingReported, requireOwnTurbine, TurbineFrame, type TurbinePageProps } from '../turbine-frame';
import { Costs } from './costs';
import { YearFigures } from './year-figures';
import './statement.css';

export const generateMetadata = titled((t) => t('comparison.statement.tab'));

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="space-y-2">
      <h3>{title}</h3>
      {children}
    </section>
  );
}

export default async function StatementPage(props: TurbinePageProps): Promise<ReactNode> {
  const { actor, turbine: whole, benchmarks } = await requireOwnTurbine(props);
  const { gsrn, capacityKw } = whole;
  const years = whole.years.map(({ year }) => year);
  const year = askedYear(await props.searchParams, years) ?? yearToShow(whole.years);
  // The statement is handed on, so it holds nothing of the turbine's other owners.
  const holder = year ? await asHolder(actor, gsrn, year) : actor;
  const [turbine] = await ownTurbines(holder, [gsrn]);
  const report = turbine?.years.find((one) => one.year === year);
  if (!year || !turbine || !report) {
    return (
      <TurbineFrame actor={actor} turbine={whole}>
        <NothingReported href={`/my/${gsrn}`} />
      </TurbineFrame>
    );
  }

  const [t, locale, held, performance] = await Promise.all([
    getTranslations('comparison'),
    getLocale(),
    turbineWithCosts(holder, gsrn),
    findTurbine(gsrn).then((found) => found && turbinePerformance(holder, found)),
  ]);
  const format = formatFor(locale);
  const budget = budgetAfter(benchmarks, turbine, year);
  return (
    <TurbineFrame actor={actor} turbine={turbine}>
      <div className="flex max-w-4xl items-end justify-between gap-4 print:hidden">
        <YearChoice years={years} year={year} />
        <PrintButton label={t('statement.print')} />
      </div>
      <article className="statement max-w-4xl space-y-7 print:max-w-none print:space-y-5 print:pt-3">
        <div>
          <h2 className="text-3xl">{t('statement.title', { year: String(year) })}</h2>
          <p className="text-muted">
            {[held?.ownerNames.join(', '), turbineName(turbine, format), gsrn].filter(Boolean).join(' · ')}
          </p>
        </div>
        <YearFigures report={report} capacityKw={capacityKw} performance={performance} />
        <Part title={t('statement.costs')}>
          <Costs benchmarks={benchmarks} turbine={turbine} year={year} />
          <Findings benchmarks={benchmarks} turbine={turbine} year={year} />
        </Part>
        {performance && (
          <Part title={t('statement.health')}>
            <HealthVerdict verdict={performance.health.verdict} />
          </Part>
        )}
        {typeof budget !== 'string' && (
          <Part title={t('budget.title', { years: yearRanges(budget.years.map((one) => one.year)) })}>
            <BudgetTable budget={budget} />
            <p className="text-sm text-muted">
              {t('budget.prices', { year: String(budget.pricesOf) })} {t('statement.budgetNote')}
            </p>
          </Part>
        )}
        <p className="text-sm text-muted">{t('statement.made', { date: format.dateTime(new Date()) })}</p>
      </article>
    </TurbineFrame>
  );
}
