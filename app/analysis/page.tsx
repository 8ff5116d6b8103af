import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { ClientMessages } from '@/components/client-messages';
import { Downloads } from '@/components/downloads';
import { ButtonLink } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { Empty, Page, Section } from '@/components/ui/page';
import type { Query } from '@/components/ui/query';
import { can } from '@/lib/access/permissions';
import { DIMENSIONS } from '@/lib/statistics/cost-statistics';
import { priceIndexSpan, reportedExtent } from '@/lib/statistics/extent';
import { fleetOverview, indexEndsPassed } from '@/lib/statistics/overview';
import { parseBasis } from '@/lib/statistics/selection';
import { CostCharts } from './cost-charts';
import { Filters } from './filters';
import { Headline } from './headline';

export const generateMetadata = titled((t) => t('analysis.title'));

export default async function AnalysisPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const actor = await requireActor('analyse');
  const t = await getTranslations('analysis');
  const basis = parseBasis(await searchParams);
  const { pricesOf } = basis;
  const [extent, priceYears, overview] = await Promise.all([
    reportedExtent(actor),
    priceIndexSpan(),
    fleetOverview(actor, basis),
  ]);

  if (!extent) {
    const admin = can(actor, 'administer');
    return (
      <Page title={t('title')}>
        <Empty
          title={t('noReports.title')}
          lead={t(admin ? 'noReports.admin' : 'noReports.analyst')}
          actions={admin && <ButtonLink href="/admin/imports">{t('noReports.action')}</ButtonLink>}
        />
      </Page>
    );
  }

  const prices = pricesOf === undefined ? t('prices.nominal') : t('prices.fixed', { year: String(pricesOf) });
  return (
    <Page
      title={t('title')}
      lead={t('lead')}
      actions={
        <div>
          <Downloads kind="costs" />
          <Downloads kind="investments" />
        </div>
      }
    >
      <Filters {...basis} extent={extent} priceYears={priceYears} />
      {overview ? (
        <ClientMessages only={['charts']}>
          {indexEndsPassed(overview, priceYears, pricesOf).map((end) => (
            <Notice key={end} tone="warn">
              <p>{t(`prices.${end}`, { year: String(priceYears[end]) })}</p>
            </Notice>
          ))}
          <div className="space-y-5">
            <Headline whole={overview.whole} />
            {overview.whole.itemisedYears > 0 && (
              <p className="max-w-3xl text-base text-muted">{t('howToRead')}</p>
            )}
          </div>
          {DIMENSIONS.map((by) => (
            <Section key={by} id={by} title={t(`by.${by}.heading`)}>
              <CostCharts by={by} groups={overview[by]} whole={overview.whole} prices={prices} />
            </Section>
          ))}
        </ClientMessages>
      ) : (
        <Empty
          title={t('noMatch.title')}
          lead={t('noMatch.lead')}
          actions={
            <ButtonLink look="secondary" href="?partYears=1">
              {t('noMatch.action')}
            </ButtonLink>
          }
        />
      )}
    </Page>
  );
}
