import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { AnalysisPage, type AnalysisProps } from '../_shared/analysis-page';
import { RepairSections } from './sections';

export const generateMetadata = titled((t) => t('repairs.title'));

export default async function RepairPage({ searchParams }: AnalysisProps): Promise<ReactNode> {
  const t = await getTranslations('repairs');
  return (
    <AnalysisPage title={t('title')} lead={t('lead')} searchParams={searchParams}>
      {(view) => <RepairSections view={view} />}
    </AnalysisPage>
  );
}
