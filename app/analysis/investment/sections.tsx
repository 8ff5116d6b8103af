import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Empty } from '@/components/ui/page';
import { investmentStatistics } from '@/lib/statistics/investment/statistics';
import type { View } from '../_shared/analysis-page';
import { ByItem } from './by-item';
import { ByYear } from './by-year';

export async function InvestmentSections({ view }: { view: View }): Promise<ReactNode> {
  const t = await getTranslations('investmentAnalysis.empty');
  const statistics = await investmentStatistics(view.actor, view.basis);
  if (!statistics) return <Empty title={t('title')} lead={t('lead')} />;
  return (
    <>
      <ByYear statistics={statistics} view={view} />
      <ByItem statistics={statistics} view={view} />
    </>
  );
}
