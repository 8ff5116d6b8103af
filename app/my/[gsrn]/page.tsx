import { notFound } from 'next/navigation';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { ClientMessages } from '@/components/client-messages';
import { YearSummary } from '@/components/comparison/year-summary';
import { CostGrid } from '@/components/cost-grid/cost-grid';
import { CostTable } from '@/components/cost-grid/cost-table';
import { History } from '@/components/cost-grid/history';
import { ThreadTag, YearThread } from '@/components/review/year-thread';
import { ButtonLink } from '@/components/ui/button';
import { Page } from '@/components/ui/page';
import { can } from '@/lib/access/permissions';
import { threadsOn } from '@/lib/collection/review/questions';
import { turbineWithBenchmarks } from '@/lib/comparison/load';
import { reportHistory } from '@/lib/costs/history';
import { holdingsOf } from '@/lib/costs/holdings';
import { prepaymentsOf } from '@/lib/costs/prepayments';
import { turbineWithCosts } from '@/lib/costs/turbine-costs';
import { formatFor } from '@/lib/i18n/format';
import { parksOf } from '@/lib/owners/parks';
import { turbineName } from '@/lib/register/turbine-name';
import { isGsrn } from '@/lib/units/gsrn';
import { dueYear } from '@/lib/units/years';
import { forgetPrepayment, keyIn, prepay, reply, restore, save } from './actions';
import { PaperNotice } from './paper-notice';
import { ReviewLinks } from './review-links';
import { ShareNotice } from './share-notice';
import type { TurbinePageProps } from './turbine-frame';
import { TurbineTabs } from './turbine-tabs';

export const generateMetadata = titled((t) => t('grid.title'));

export default async function ReportPage({ params, searchParams }: TurbinePageProps): Promise<ReactNode> {
  const actor = await requireActor('readCosts');
  const [{ gsrn }, query, locale, t] = await Promise.all([
    params,
    searchParams,
    getLocale(),
    getTranslations('my'),
  ]);
  const turbine = isGsrn(gsrn) && (await turbineWithCosts(actor, gsrn));
  if (!turbine) notFound();

  const due = dueYear();
  const [revisions, holdings, prepayments, own, threads, parks] = await Promise.all([
    reportHistory(actor, gsrn),
    holdingsOf(actor, due),
    prepaymentsOf(actor, gsrn),
    turbineWithBenchmarks(actor, gsrn),
    threadsOn(actor, gsrn),
    parksOf(actor, {
      ownerId: { in: turbine.years.flatMap(({ share, ownerId }) => (share && ownerId) || []) },
    }),
  ]);
  const next = holdings.find((other) => other.gsrn !== gsrn && other.missingYears.includes(due));
  const isFromPaper = query.from === 'paper' && can(actor, 'writeAllCosts');
  const startYear = turbine.years.find(({ year }) => String(year) === query.year)?.year;
  const lastSave = revisions.filter(({ at }) => at === revisions[0]?.at);
  const remarks = lastSave.flatMap(({ year, version }) => {
    const report = own?.turbine.years.find((one) => one.year === year);
    return own && report
      ? { year, version, isPart: report.isPart, content: <YearSummary {...own} year={year} /> }
      : [];
  });
  const reviews = threads.map((thread) => ({
    year: thread.year,
    tag: <ThreadTag thread={thread} />,
    content: <YearThread thread={thread} reply={reply} />,
  }));

  return (
    <Page
      title={turbineName(turbine, formatFor(locale)) || gsrn}
      lead={
        <>
          {[gsrn, turbine.model, turbine.ownerNames.join(', ')].filter(Boolean).join(' · ')}
          <span className="block">{t('amounts')}</span>
        </>
      }
      back={holdings.length > 0 ? { href: '/my', label: t('title') } : undefined}
      actions={
        <>
          <ButtonLink look="link" href={`/turbines/${gsrn}`}>
            {t('turbinePage')}
          </ButtonLink>
          {can(actor, 'writeCosts') && (
            <ButtonLink look="link" href={`/my/import?gsrn=${gsrn}`}>
              {t('files.title')}
            </ButtonLink>
          )}
          {next && (
            <ButtonLink look="secondary" href={`/my/${next.gsrn}?year=${due}`}>
              {t('next', { year: String(due) })}
            </ButtonLink>
          )}
        </>
      }
    >
      <TurbineTabs gsrn={gsrn} />
      {isFromPaper && <PaperNotice year={startYear ?? due} />}
      <ShareNotice years={turbine.years} parks={parks} />
      <ClientMessages only={['grid', 'tools', 'problems']}>
        {can(actor, 'writeCosts') ? (
          <CostGrid
            key={`${gsrn} ${locale}`}
            turbine={turbine}
            revisions={revisions}
            prepayments={prepayments}
            remarks={remarks}
            reviews={reviews}
            dueYear={due}
            startYear={startYear}
            actions={{ save: isFromPaper ? keyIn : save, restore, prepay, forgetPrepayment }}
          />
        ) : (
          <>
            <CostTable turbine={turbine} />
            <History revisions={revisions} />
          </>
        )}
      </ClientMessages>
      {can(actor, 'review') && <ReviewLinks turbine={turbine} threads={threads} />}
    </Page>
  );
}
