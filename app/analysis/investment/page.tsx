import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { AnalysisPage, type AnalysisProps } from '../_shared/analysis-page';
import { InvestmentSections } from './sections';

export const generateMetadata = titled((t) => t('investmentAnalysis.title'));

export default async function InvestmentPage({ searchParams }: AnalysisProps): Promise<ReactNode> {
  const t = await getTranslations('investmentAnalysis');
  return (
    <AnalysisPage title={t('title')} lead={t('lead')} searchParams={searchParams} needsReports={false}>
      {(view) => <InvestmentSections view={view} />}
    </AnalysisPage>
  );
}
