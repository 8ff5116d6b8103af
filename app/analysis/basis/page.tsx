import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { AnalysisPage, type AnalysisProps } from '../_shared/analysis-page';
import { BasisSections } from './sections';

export const generateMetadata = titled((t) => t('basis.title'));

export default async function BasisPage({ searchParams }: AnalysisProps): Promise<ReactNode> {
  const t = await getTranslations('basis');
  return (
    <AnalysisPage title={t('title')} lead={t('lead')} searchParams={searchParams}>
      {(view) => <BasisSections view={view} />}
    </AnalysisPage>
  );
}
