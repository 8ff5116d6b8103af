import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { Downloads } from '@/components/downloads';
import { Section } from '@/components/ui/page';
import { DIMENSIONS } from '@/lib/statistics/cost-statistics';
import { fleetOverview } from '@/lib/statistics/overview';
import { AnalysisPage, type AnalysisProps } from './_shared/analysis-page';
import { CostCharts } from './cost-charts';
import { Headline } from './headline';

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
    <AnalysisPage title={t('title')} lead={t('lead')} actions={downloads} searchParams={searchParams}>
      {async ({ actor, basis, pricesLabel }) => {
        const overview = await fleetOverview(actor, basis);
        return (
          overview && (
            <>
              <Headline whole={overview.whole} />
              {DIMENSIONS.map((by) => (
                <Section key={by} id={by} title={t(`by.${by}.heading`)}>
                  <CostCharts by={by} groups={overview[by]} whole={overview.whole} prices={pricesLabel} />
                </Section>
              ))}
            </>
          )
        );
      }}
    </AnalysisPage>
  );
}
