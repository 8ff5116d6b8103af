import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { Empty } from '@/components/ui/page';
import { fleetOverview } from '@/lib/statistics/overview';
import { OTHER_PREFIX, parseBasis } from '@/lib/statistics/selection';
import { AnalysisPage, type AnalysisProps } from '../_shared/analysis-page';
import { AgeCharts } from './age-charts';
import { Differences } from './differences';

export const generateMetadata = titled((t) => t('analysis.compare.title'));

export default async function ComparePage({ searchParams }: AnalysisProps): Promise<ReactNode> {
  const t = await getTranslations('analysis');
  const other = parseBasis(await searchParams, OTHER_PREFIX);
  return (
    <AnalysisPage
      title={t('compare.title')}
      lead={t('compare.lead')}
      searchParams={searchParams}
      other={other.selection}
    >
      {async (view) => {
        const [a, b] = await Promise.all([
          fleetOverview(view.actor, view.basis),
          fleetOverview(view.actor, other),
        ]);
        if (!a || !b) return <Empty title={t('compare.noMatch')} lead={t('noMatch.lead')} />;
        const sides = [
          { name: 'A', selection: view.basis.selection, overview: a },
          { name: 'B', selection: other.selection, overview: b },
        ] as const;
        return (
          <>
            <Differences sides={sides} view={view} />
            <AgeCharts sides={sides} view={view} />
          </>
        );
      }}
    </AnalysisPage>
  );
}
