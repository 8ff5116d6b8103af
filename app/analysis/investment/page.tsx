import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { ButtonLink } from '@/components/ui/button';
import { queryWith } from '@/components/ui/query';
import { AnalysisPage, type AnalysisProps } from '../_shared/analysis-page';
import { InvestmentSections } from './sections';

export const generateMetadata = titled((t) => t('investmentAnalysis.title'));

export default async function InvestmentPage({ searchParams }: AnalysisProps): Promise<ReactNode> {
  const t = await getTranslations('investmentAnalysis');
  const learning = await getTranslations('learning.database');
  const query = queryWith(await searchParams);
  return (
    <AnalysisPage title={t('title')} lead={t('lead')} searchParams={searchParams} restsOn="investments">
      {(view) => (
        <>
          <InvestmentSections view={view} />
          <ButtonLink look="secondary" href={`/analysis/investment/learning${query}`}>
            {learning('title')}
          </ButtonLink>
        </>
      )}
    </AnalysisPage>
  );
}
