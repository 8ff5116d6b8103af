import { notFound } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Findings } from '@/components/comparison/findings';
import { askedYear, YearChoice } from '@/components/results/year-choice';
import { PrintButton } from '@/components/ui/print-button';
import { budgetCover, budgetOfAll, type BudgetOfAll } from '@/lib/comparison/added-up';
import { asHolder } from '@/lib/comparison/load';
import { comparedIn, healthOf, heldIn, turbinesAhead, turbineSubject } from '@/lib/comparison/subject';
import type { HeldYear } from '@/lib/costs/held-years';
import { resultOf, resultsByYear } from '@/lib/costs/results';
import { formatFor } from '@/lib/i18n/format';
import { turbineName } from '@/lib/register/turbine-name';
import { dueYear, yearRanges } from '@/lib/units/years';
import type { TabProps } from '../five-tabs';
import { Verdicts } from '../overview/health';
import { BudgetTable } from '../plan/budget-table';
import { NothingClosed } from '../report-prompt';
import { ResultFigures } from '../result-figures';
import { ShareNote } from '../share-note';
import { Costs } from './costs';
import { WindFigures } from './wind-figures';
import './statement.css';

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="space-y-2">
      <h3>{title}</h3>
      {children}
    </section>
  );
}

/** Says so where the budget is for other turbines than the year above it. */
function BudgetCover({ budget, held }: { budget: BudgetOfAll; held: HeldYear[] }): ReactNode {
  const t = useTranslations('comparison.statement');
  const { kept, added } = budgetCover(budget, held);
  const year = String(held[0]!.year);
  const notes = [
    kept < held.length && t('budgetWithout', { count: kept, turbines: held.length, year }),
    added > 0 && t('budgetWith', { count: added, year }),
  ].filter(Boolean);
  return notes.length > 0 && <p>{notes.join(' ')}</p>;
}

/** A closed year on one printed sheet. */
export async function Report({ actor, subject: whole, query }: TabProps): Promise<ReactNode> {
  const years = resultsByYear(whole.held).flatMap(({ year, closed }) => (closed > 0 ? year : []));
  const year = askedYear(query, years) ?? years.findLast((one) => one <= dueYear()) ?? years[0];
  if (!year) return <NothingClosed actor={actor} subject={whole} />;

  // The statement is handed on, so it holds nothing of a turbine's other owners.
  const held = heldIn(whole, year);
  const { gsrn, ownerId } = held[0]!;
  const subject =
    whole.kind === 'park' ? whole : ((await turbineSubject(actor, gsrn, ownerId)) ?? notFound());
  const [t, locale, health] = await Promise.all([
    getTranslations(),
    getLocale(),
    asHolder(actor, gsrn, year).then((holder) => healthOf(holder, subject)),
  ]);
  const format = formatFor(locale);
  const result = resultOf(year, held);
  const budget = budgetOfAll(subject.benchmarks, turbinesAhead(subject), year);
  const names =
    subject.kind === 'park'
      ? [subject.parks[0]!.name, t('results.turbines', { count: held.length })]
      : [turbineName(subject.turbines[0]!, format), subject.id];
  return (
    <>
      <div className="flex max-w-4xl items-end justify-between gap-4 print:hidden">
        <YearChoice years={years} year={year} />
        <PrintButton label={t('comparison.statement.print')} />
      </div>
      <article className="statement max-w-4xl space-y-7 print:max-w-none print:space-y-4 print:pt-3">
        <div>
          <h2 className="text-3xl">{t('comparison.statement.title', { year: String(year) })}</h2>
          <p className="text-muted">{[...subject.ownerNames, ...names].filter(Boolean).join(' · ')}</p>
          <ShareNote subject={subject} year={year} />
        </div>
        <div className="space-y-5 md:[&_dl]:grid-cols-4 print:[&_dl]:grid-cols-4">
          <ResultFigures result={result} />
          <WindFigures held={held} performances={health.turbines} />
        </div>
        <Part title={t(`comparison.statement.${result.withIncome === result.closed ? 'accounts' : 'costs'}`)}>
          <Costs subject={subject} year={year} />
          <Findings {...comparedIn(subject, year)} />
        </Part>
        {health.verdict && (
          <Part title={t(`comparison.statement.health.${subject.kind}`)}>
            <Verdicts subject={subject} health={health} />
          </Part>
        )}
        {typeof budget !== 'string' && (
          <Part
            title={t('comparison.budget.title', { years: yearRanges(budget.years.map((one) => one.year)) })}
          >
            <BudgetCover budget={budget} held={held} />
            <BudgetTable budget={budget} />
            <p className="text-sm text-muted">
              {t('comparison.budget.prices', { year: String(budget.pricesOf) })}{' '}
              {t('comparison.statement.budgetNote')}
            </p>
          </Part>
        )}
        <p className="text-sm text-muted">
          {t('comparison.statement.made', { date: format.dateTime(new Date()) })}
        </p>
      </article>
    </>
  );
}
