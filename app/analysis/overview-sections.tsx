import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Section } from '@/components/ui/page';
import { DIMENSIONS } from '@/lib/statistics/cost-statistics';
import { fleetOverview } from '@/lib/statistics/overview';
import { parseAgeWindow } from '@/lib/statistics/selection';
import type { View } from './_shared/analysis-page';
import { outsideLines } from './_shared/outside-lines';
import { CostCharts } from './cost-charts';
import { Headline } from './headline';

/** The headline, the lifetime level and the charts along each dimension. */
export async function OverviewSections({ view }: { view: View }): Promise<ReactNode> {
  const t = await getTranslations('analysis');
  const window = parseAgeWindow(view.query);
  const overview = await fleetOverview(view.actor, view.basis, window);
  if (!overview) return null;
  const outside = await outsideLines(view, overview);

  const sectionOf = (by: (typeof DIMENSIONS)[number]): ReactNode => (
    <Section
      key={by}
      id={by}
      title={t(`by.${by}.heading`)}
      lead={
        by === 'age' && (
          <>
            {overview.whole.itemisedYears > 0 && t('howToRead')}{' '}
            <span className="print:hidden">{t('howToOpen')}</span>
          </>
        )
      }
    >
      <CostCharts by={by} overview={overview} view={view} outside={by === 'age' ? outside : undefined} />
    </Section>
  );

  return (
    <>
      <Headline group={overview.whole} money={view.money} />
      {sectionOf('age')}
      <div className="break-inside-avoid">
        <Section
          id="lifetime"
          title={t('lifetime.title', { ...window })}
          lead={t(overview.lifetime ? 'lifetime.lead' : 'lifetime.none')}
        >
          {overview.lifetime && <Headline group={overview.lifetime} money={view.money} />}
        </Section>
      </div>
      {DIMENSIONS.filter((by) => by !== 'age').map(sectionOf)}
    </>
  );
}
