import Link from 'next/link';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { DownloadLinks } from '@/components/downloads';
import { ResultFigures } from '@/components/results/result-figures';
import { ResultYears } from '@/components/results/result-years';
import { YearChoice } from '@/components/results/year-choice';
import { ButtonLink } from '@/components/ui/button';
import { Details, Empty, Page, Section } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { pageOf, queryWith, textOf, type Query } from '@/components/ui/query';
import { can } from '@/lib/access/permissions';
import { MOST_TURBINES } from '@/lib/calculators/known-figures';
import { openQuestions } from '@/lib/collection/review/questions';
import { areOnePark, linesOf } from '@/lib/comparison/portfolio-lines';
import { resultsByYear } from '@/lib/costs/results';
import { formatFor } from '@/lib/i18n/format';
import { dueYear } from '@/lib/units/years';
import { FromFile } from './from-file';
import { canHaveParks, OwnerChoice, ownerOptions } from './owner-choice';
import { Due } from './portfolio/due';
import { Kept, LineFilters } from './portfolio/line-filters';
import { LineTable } from './portfolio/line-table';
import { Trend } from './portfolio/trend';
import { Troubles } from './portfolio/troubles';
import { viewOf } from './portfolio/view';
import { Questions } from './questions';

const FEW_ENOUGH_TO_SCAN = 8;
const LINES_PER_PAGE = 30;

export const generateMetadata = titled((t) => t('my.title'));

export default async function PortfolioPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const actor = await requireActor('readCosts');
  const [query, t, locale] = await Promise.all([searchParams, getTranslations(), getLocale()]);
  const [view, questions] = await Promise.all([
    viewOf(actor, query, formatFor(locale)),
    openQuestions(actor),
  ]);
  const { holdings, ownerId, year, years, held, members, choice, lines, running, trend } = view;
  if (holdings.length === 0) {
    const register = <ButtonLink href="/join">{t('my.empty.find')}</ButtonLink>;
    return (
      <Page title={t('my.title')}>
        <Empty title={t('my.empty.title')} lead={t('my.empty.lead')} actions={register} />
      </Page>
    );
  }

  const owners = ownerOptions(holdings);
  const results = resultsByYear(held);
  const result = results.find((one) => one.year === year && one.status !== 'missing');
  const hasParks = members.some(({ park }) => park);
  const canGroup = canHaveParks(members.map(({ holding }) => holding));
  const writes = can(actor, 'writeCosts');
  const given = (...names: string[]): Record<string, string | undefined> =>
    Object.fromEntries(names.map((name) => [name, textOf(query, name) || undefined]));
  const [scope, filters] = [given('year', 'owner'), given('q', 'show', 'sort', 'by')];
  const isMany = members.length > FEW_ENOUGH_TO_SCAN;
  const parksPage = `/my/parks${ownerId ? `?owner=${ownerId}` : ''}`;
  const { rows, page, pages } = pageOf(lines, query, LINES_PER_PAGE);
  // A single park's troubles are those of its turbines.
  const whole = linesOf(year, members).filter(({ countedIn }) => !countedIn);
  const suspects = whole.length > 1 ? whole : linesOf(year, members, { byTurbine: true });
  // One park has the calculator under its own Plan.
  const offersFarm =
    canGroup &&
    running.length > 1 &&
    running.length <= MOST_TURBINES &&
    !areOnePark(members.filter(({ holding }) => running.includes(holding.gsrn)));

  return (
    <Page
      title={t('my.title')}
      lead={owners.length === 1 ? owners[0]?.label : t('my.owners', { count: owners.length })}
      actions={
        <>
          <ButtonLink look="secondary" href="/join">
            {t('joining.further.title')}
          </ButtonLink>
          {writes && (
            <ButtonLink look="secondary" href={parksPage} prefetch={false}>
              {t(canGroup ? 'portfolio.parks.title' : 'portfolio.names.single')}
            </ButtonLink>
          )}
        </>
      }
    >
      <Questions questions={questions} holdings={holdings} />
      <Due due={dueYear()} held={held} />
      {(result || years.length > 1 || owners.length > 1) && (
        <Section
          title={t('portfolio.year', { year: String(year) })}
          actions={
            <YearChoice years={years} year={year}>
              <OwnerChoice owners={owners} ownerId={ownerId} />
              <Kept values={filters} />
            </YearChoice>
          }
        >
          {result ? (
            <ResultFigures result={result} />
          ) : (
            <p className="text-muted">{t('portfolio.nothing')}</p>
          )}
        </Section>
      )}
      <Troubles lines={suspects} query={{ ...scope, by: whole.length > 1 ? undefined : 'turbine' }} />
      <Section
        id="list"
        title={hasParks ? t('portfolio.withParks') : t('portfolio.withoutParks', { count: members.length })}
        lead={
          writes &&
          canGroup &&
          !hasParks && (
            <>
              {t('portfolio.groupLead')}{' '}
              <Link href={parksPage} prefetch={false}>
                {t('portfolio.group')}
              </Link>
            </>
          )
        }
      >
        {(isMany || hasParks || Object.values(filters).some(Boolean)) && (
          <LineFilters choice={choice} hasParks={hasParks} kept={scope} />
        )}
        {rows.length > 0 ? (
          <LineTable lines={rows} order={choice.order} showsOwner={owners.length > 1 && !ownerId} />
        ) : (
          <Empty title={t('my.noMatch')} />
        )}
        {rows.some(({ gap }) => gap?.outside) && (
          <p className="text-sm text-muted">{t('portfolio.outside')}</p>
        )}
        <Pager page={page} pages={pages} query={query} />
        <div className="flex flex-wrap items-center justify-between gap-x-8 gap-y-2 text-base">
          <DownloadLinks
            label={t('portfolio.download.label')}
            href={(format) =>
              `/my/download/portfolio.${format}${queryWith({ ...scope, ...filters }, { year })}`
            }
          />
          {offersFarm && (
            <ButtonLink
              look="link"
              href={`/economics/farm${queryWith({ turbine: running })}`}
              prefetch={false}
            >
              {t('prefill.asFarm')}
            </ButtonLink>
          )}
        </div>
      </Section>
      {results.filter(({ status }) => status !== 'missing').length > 1 && (
        <div className="space-y-4">
          <ResultYears results={results} />
          {trend.length > 1 && (
            <Details title={t('portfolio.trendFolded')}>
              <Trend trend={trend} pricesOf={trend.at(-1)!.year} />
            </Details>
          )}
        </div>
      )}
      {writes && <FromFile hasSeveralTurbines={holdings.length > 1} />}
    </Page>
  );
}
