import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { AnalysisPage, type AnalysisProps } from '../_shared/analysis-page';
import { StructureSections } from './sections';

export const generateMetadata = titled((t) => t('structure.title'));

export default async function StructurePage({ searchParams }: AnalysisProps): Promise<ReactNode> {
  const t = await getTranslations('structure');
  return (
    <AnalysisPage title={t('title')} lead={t('lead')} searchParams={searchParams}>
      {(view) => <StructureSections view={view} />}
    </AnalysisPage>
  );
}
