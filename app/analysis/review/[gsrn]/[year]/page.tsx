import { notFound } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { CaseCard } from '@/app/analysis/review/case-card';
import { Done } from '@/app/analysis/review/done';
import { Page } from '@/components/ui/page';
import type { Query } from '@/components/ui/query';
import { caseOfReport } from '@/lib/collection/review/queue';
import { isGsrn } from '@/lib/units/gsrn';

export const generateMetadata = titled((t) => t('review.reportTitle'));

export default async function ReportReviewPage({
  params,
  searchParams,
}: {
  params: Promise<{ gsrn: string; year: string }>;
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const actor = await requireActor('review');
  const [{ gsrn, year }, query, t] = await Promise.all([params, searchParams, getTranslations('review')]);
  const isKey = isGsrn(gsrn) && /^\d{4}$/.test(year);
  const review = isKey && (await caseOfReport(actor, { gsrn, year: Number(year) }));
  if (!review) notFound();
  return (
    <Page title={t('reportTitle')} back={{ href: '/analysis/review', label: t('title') }}>
      <Done query={query} />
      <CaseCard review={review} />
    </Page>
  );
}
