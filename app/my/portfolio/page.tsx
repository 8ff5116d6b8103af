import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { ButtonLink } from '@/components/ui/button';
import { Page, Section } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { pageOf, queryWith, textOf, type Query } from '@/components/ui/query';
import { MOST_TURBINES } from '@/lib/calculators/known-figures';
import { loadBenchmarks, ownTurbines } from '@/lib/comparison/load';
import { portfolioRows, portfolioTotals, portfolioTrend, TREND_YEARS } from '@/lib/comparison/portfolio';
import { holdingsOf } from '@/lib/costs/holdings';
import { dueYear } from '@/lib/units/years';
import { healthVerdicts } from '@/lib/wind/turbine-performance';
import { NothingReported } from '../[gsrn]/turbine-frame';
import { OwnerChoice, ownerOptions } from '../owner-choice';
import { askedYear, YearChoice } from '../year-choice';
import { Totals, Trend } from './summary';
import { TurbineRows } from './turbine-rows';

export const generateMetadata = titled((t) => t('comparison.portfolio.title'));

export default async function PortfolioPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const actor = await requireActor('readCosts');
  const due = dueYear();
  const [query, t, holdings, benchmarks] = await Promise.all([
    searchParams,
    getTranslations(),
    holdingsOf(actor, due),
    loadBenchmarks(),
  ]);
  const heading = {
    title: t('comparison.portfolio.title'),
    lead: t('comparison.portfolio.lead'),
    back: { href: '/my', label: t('my.title') },
  };
  const years = [...new Set(holdings.flatMap(({ reportedYears }) => reportedYears))].sort((a, b) => b - a);
  const year = askedYear(query, years) ?? years.find((one) => one <= due) ?? years[0];
  if (!year)
    return (
      <Page {...heading}>
        <NothingReported href="/my" />
      </Page>
    );

  const owners = ownerOptions(holdings);
  const ownerId = owners.find(({ value }) => value === textOf(query, 'owner'))?.value;
  const chosen = holdings.filter((holding) => !ownerId || holding.ownerId === ownerId);
  const turbines = await ownTurbines(
    actor,
    chosen.map(({ gsrn }) => gsrn),
    {
      ownerIds: ownerId ? [ownerId] : actor.ownerIds,
      fromYear: year - TREND_YEARS + 1,
    },
  );
  const held = new Set(
    chosen
      .filter((one) => [...one.reportedYears, ...one.missingYears].includes(year))
      .map(({ gsrn }) => gsrn),
  );
  const all = portfolioRows(
    benchmarks,
    turbines.filter(({ gsrn }) => held.has(gsrn)),
    year,
  );
  const totals = portfolioTotals(all);
  const running = all.flatMap(({ turbine }) => (turbine.decommissionedYear === null ? turbine.gsrn : []));
  const { rows, page, pages } = pageOf(all, query);
  const verdicts = await healthVerdicts(
    actor,
    rows.map(({ turbine }) => turbine.gsrn),
  );

  return (
    <Page
      {...heading}
      actions={
        <YearChoice years={years} year={year}>
          <OwnerChoice owners={owners} ownerId={ownerId} />
        </YearChoice>
      }
    >
      <Totals totals={totals} turbines={all.length} year={year} />
      <Trend trend={portfolioTrend(benchmarks, turbines, year)} pricesOf={year} />
      <Section
        title={t('comparison.portfolio.list')}
        lead={all.length > 1 && t('comparison.portfolio.listLead')}
      >
        <TurbineRows rows={rows} year={year} verdicts={verdicts} />
        {totals.outside > 0 && (
          <p className="text-sm text-muted">{t('comparison.portfolio.outside', { count: totals.outside })}</p>
        )}
        <Pager page={page} pages={pages} query={query} />
        {running.length > 1 && running.length <= MOST_TURBINES && (
          <ButtonLink
            look="secondary"
            href={`/economics/farm${queryWith({ turbine: running })}`}
            prefetch={false}
          >
            {t('prefill.asFarm')}
          </ButtonLink>
        )}
      </Section>
    </Page>
  );
}
