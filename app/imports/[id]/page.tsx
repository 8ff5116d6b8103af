import { notFound } from 'next/navigation';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { Page } from '@/components/ui/page';
import type { Query } from '@/components/ui/query';
import { formatFor } from '@/lib/i18n/format';
import { findImport } from '@/lib/imports/history';
import type { ImportStep } from '@/lib/imports/upload';
import { Changes } from './changes';
import { Discard } from './discard';
import { Edits } from './edits';
import { Files } from './files';
import { InvestmentChanges } from './investment-changes';
import { MemberChanges } from './member-changes';
import { NextStep } from './next-step';
import { Problems } from './problems';
import { Progress } from './progress';
import { Questions } from './questions';
import { ReportChanges } from './report-changes';
import { uploadPageOf } from './upload-page';

export const generateMetadata = titled((t) => t('imports.title'));

const SHARE_DONE: Record<ImportStep, number> = { waiting: 0.1, reading: 0.4, comparing: 0.8, storing: 0.8 };

interface Props {
  params: Promise<{ id: string }>;
  searchParams: Promise<Query>;
}

export default async function ImportPage({ params, searchParams }: Props): Promise<ReactNode> {
  const actor = await requireActor('writeCosts');
  const details = await findImport(actor, (await params).id);
  if (!details) notFound();
  const t = await getTranslations();
  const { status, step, report, files, user, createdAt } = details;
  const questions = report && <Questions actor={actor} id={details.id} report={report} />;
  const lead = [
    files.map(({ name }) => name).join(', '),
    user?.name ?? t('common.commandLine'),
    formatFor(await getLocale()).dateTime(createdAt),
  ].join(' · ');

  return (
    <Page
      title={t(`imports.heading.${status}`)}
      lead={lead}
      back={{ href: uploadPageOf(actor), label: t('imports.title') }}
    >
      {status === 'checking' || status === 'storing' ? (
        <div className="space-y-3">
          <Progress share={SHARE_DONE[step]} label={t(`imports.step.${step}`)} />
          <p className="text-base text-muted">{t('imports.mayLeave')}</p>
          <Discard details={details} label={t('imports.cancel')} />
        </div>
      ) : (
        report && (
          <Edits key={JSON.stringify(details.answers)}>
            {status === 'refused' && questions}
            <Problems groups={report.problems} severity="error" />
            <NextStep actor={actor} details={details} />
            {report.outcome !== 'refused' && <Changes report={report} />}
            {report.investments && (
              <InvestmentChanges investments={report.investments} query={await searchParams} />
            )}
            {report.members && <MemberChanges members={report.members} query={await searchParams} />}
            {report.costs && (
              <ReportChanges costs={report.costs} stored={status === 'stored'} query={await searchParams} />
            )}
            <Problems groups={report.problems} severity="warning" />
            {status === 'previewed' && questions}
            {report.outcome !== 'refused' && <Files files={report.files} />}
          </Edits>
        )
      )}
    </Page>
  );
}
