import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { YearComparison } from '@/components/comparison/comparison';
import { askedYear, YearChoice } from '@/components/results/year-choice';
import { Section } from '@/components/ui/page';
import { comparedIn, healthOf } from '@/lib/comparison/subject';
import { resultsByYear } from '@/lib/costs/results';
import { dueYear } from '@/lib/units/years';
import type { TabProps } from '../five-tabs';
import { NothingClosed, ReportButton } from '../report-prompt';
import { ResultFigures } from '../result-figures';
import { ResultYears } from '../result-years';
import { ShareNote } from '../share-note';
import { Health } from './health';
import { ParkTurbines } from './park-turbines';
import { YearNotes } from './year-notes';

/** How did the year go, and is anything wrong? */
export async function Overview({ actor, subject, query }: TabProps): Promise<ReactNode> {
  const [t, health] = await Promise.all([getTranslations(), healthOf(actor, subject)]);
  const results = resultsByYear(subject.held).filter(({ status }) => status !== 'missing');
  const years = results.map(({ year }) => year);
  const year = askedYear(query, years) ?? years.findLast((one) => one <= dueYear()) ?? years[0];
  const result = results.find((one) => one.year === year);
  const isPark = subject.kind === 'park';

  return (
    <>
      {result ? (
        <Section
          id="result"
          title={t('results.overview.year', { year: String(result.year) })}
          actions={
            <div className="flex flex-wrap items-end gap-3">
              {years.length > 1 && <YearChoice years={years} year={result.year} />}
              <ReportButton
                actor={actor}
                subject={subject}
                year={result.status === 'closed' ? dueYear() : result.year}
              />
            </div>
          }
        >
          <ResultFigures result={result} />
          <ShareNote subject={subject} year={result.year} />
          <YearNotes actor={actor} subject={subject} result={result} />
        </Section>
      ) : (
        <NothingClosed actor={actor} subject={subject} />
      )}
      {result && result.closed > 0 && (
        <Section id="comparison" title={t(`comparison.compare.${isPark ? 'parkTitle' : 'title'}`)}>
          <YearComparison {...comparedIn(subject, result.year)} />
        </Section>
      )}
      <Health subject={subject} health={health} />
      {results.filter(({ closed }) => closed > 0).length > 1 && (
        <Section title={t('results.overview.history')}>
          <ResultYears results={results} />
        </Section>
      )}
      {isPark && <ParkTurbines actor={actor} subject={subject} year={year} health={health} />}
    </>
  );
}
