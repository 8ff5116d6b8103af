import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { ClientMessages } from '@/components/client-messages';
import { ButtonLink } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { Empty, Page } from '@/components/ui/page';
import { choiceOf, type Query } from '@/components/ui/query';
import { can, type Actor } from '@/lib/access/permissions';
import {
  indexEndsPassed,
  investedExtent,
  priceIndexSpan,
  reportedExtent,
  selectsAny,
} from '@/lib/statistics/extent';
import { parseAgeWindow, parseBasis, type Basis, type Selection } from '@/lib/statistics/selection';
import { Filters } from '../filters';
import { moneyIn, type Money } from './money';

export interface View {
  actor: Actor;
  basis: Basis & { selection: Selection };
  /** Such as "fixed 2020 prices", for a chart's subtitle. */
  pricesLabel: string;
  money: Money;
  query: Query;
}

export interface AnalysisProps {
  searchParams: Promise<Query>;
}

interface AnalysisPageProps extends AnalysisProps {
  title: string;
  lead?: ReactNode;
  actions?: ReactNode;
  /** A page of investments has its own empty state, and no filter by age. */
  restsOn?: 'reports' | 'investments';
  /** Adds the ages of the lifetime level to the filters. */
  choosesLifetime?: boolean;
  /** Adds a second selection to the filters. */
  other?: Selection;
  children: (view: View) => ReactNode | Promise<ReactNode>;
}

async function NoReports({ actor }: { actor: Actor }): Promise<ReactNode> {
  const t = await getTranslations('analysis.noReports');
  const admin = can(actor, 'administer');
  return (
    <Empty
      title={t('title')}
      lead={t(admin ? 'admin' : 'analyst')}
      actions={admin && <ButtonLink href="/admin/imports">{t('action')}</ButtonLink>}
    />
  );
}

async function NoMatch(): Promise<ReactNode> {
  const t = await getTranslations('analysis.noMatch');
  return (
    <Empty
      title={t('title')}
      lead={t('lead')}
      actions={
        <ButtonLink look="secondary" href="?partYears=1">
          {t('action')}
        </ButtonLink>
      }
    />
  );
}

/** The frame of every analysis: permission, filters, empty states and the charts' texts. */
export async function AnalysisPage({
  searchParams,
  restsOn = 'reports',
  choosesLifetime,
  other,
  children,
  ...heading
}: AnalysisPageProps): Promise<ReactNode> {
  const actor = await requireActor('analyse');
  const t = await getTranslations('analysis');
  const query = await searchParams;
  const basis = parseBasis(query);
  const { pricesOf } = basis;
  const money = await moneyIn(choiceOf(query, 'currency', ['eur']) ?? 'dkk');
  const needsReports = restsOn === 'reports';
  const [extent, priceYears, matches] = await Promise.all([
    needsReports ? reportedExtent(actor) : investedExtent(actor),
    priceIndexSpan(),
    !needsReports || selectsAny(actor, basis),
  ]);

  if (!extent && needsReports) {
    return (
      <Page title={heading.title}>
        <NoReports actor={actor} />
      </Page>
    );
  }

  const pricesLabel =
    pricesOf === undefined ? t('prices.nominal') : t('prices.fixed', { year: String(pricesOf) });
  return (
    <Page {...heading}>
      {extent && (
        <Filters
          {...basis}
          currency={money.currency}
          extent={extent}
          priceYears={priceYears}
          other={other}
          lifetime={choosesLifetime ? parseAgeWindow(query) : undefined}
        />
      )}
      {matches ? (
        <ClientMessages only={['charts']}>
          {extent &&
            indexEndsPassed(extent.years, priceYears, other ? { pricesOf } : basis).map((end) => (
              <Notice key={end} tone="warn">
                <p>{t(`prices.${end}`, { year: String(priceYears[end]) })}</p>
              </Notice>
            ))}
          {await children({ actor, basis, pricesLabel, money, query })}
        </ClientMessages>
      ) : (
        <NoMatch />
      )}
    </Page>
  );
}
