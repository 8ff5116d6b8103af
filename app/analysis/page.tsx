import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { Downloads } from '@/components/downloads';
import { AnalysisPage, type AnalysisProps } from './_shared/analysis-page';
import { OverviewSections } from './overview-sections';

export const generateMetadata = titled((t) => t('analysis.title'));

export default async function OverviewPage({ searchParams }: AnalysisProps): Promise<ReactNode> {
  const t = await getTranslations('analysis');
  const downloads = (
    <div>
      <Downloads kind="costs" />
      <Downloads kind="investments" />
    </div>
  );
  return (
    <AnalysisPage
      title={t('title')}
      lead={t('lead')}
      actions={downloads}
      searchParams={searchParams}
      choosesLifetime
    >
      {(view) => <OverviewSections view={view} />}
    </AnalysisPage>
  );
}
