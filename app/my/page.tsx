import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { ButtonLink } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { FilterForm } from '@/components/ui/filter-form';
import { Notice } from '@/components/ui/notice';
import { Empty, Page } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { pageOf, textOf, type Query } from '@/components/ui/query';
import { can } from '@/lib/access/permissions';
import { openQuestions } from '@/lib/collection/review/questions';
import { holdingsOf, type Holding } from '@/lib/costs/holdings';
import { dueYear } from '@/lib/units/years';
import { healthVerdicts } from '@/lib/wind/turbine-performance';
import { FromFile } from './from-file';
import { HoldingList } from './holding-list';
import { OwnerChoice, ownerOptions } from './owner-choice';
import { Questions } from './questions';

const FEW_ENOUGH_TO_SCAN = 8;

export const generateMetadata = titled((t) => t('my.title'));

function matches({ gsrn, make, model, municipality, ownerName }: Holding, search: string): boolean {
  const text = [gsrn, make, model, municipality, ownerName].join(' ').toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

export default async function MyTurbinesPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const actor = await requireActor('readCosts');
  const due = dueYear();
  const [query, t, holdings] = await Promise.all([searchParams, getTranslations(), holdingsOf(actor, due)]);
  if (holdings.length === 0) {
    const register = <ButtonLink href="/join">{t('my.empty.find')}</ButtonLink>;
    return (
      <Page title={t('my.title')}>
        <Empty title={t('my.empty.title')} lead={t('my.empty.lead')} actions={register} />
      </Page>
    );
  }

  const [search, ownerId] = [textOf(query, 'q'), textOf(query, 'owner')];
  const owners = ownerOptions(holdings);
  const ofOwner = holdings.filter((holding) => !ownerId || holding.ownerId === ownerId);
  const lacking = ofOwner.filter(({ missingYears }) => missingYears.includes(due));
  const found = ofOwner.filter((holding) => matches(holding, search));
  const { rows, page, pages } = pageOf(found, query);
  const verdicts = await healthVerdicts(
    actor,
    rows.map(({ gsrn }) => gsrn),
  );
  const year = String(due);

  return (
    <Page
      title={t('my.title')}
      lead={owners.length === 1 ? owners[0]?.label : t('my.owners', { count: owners.length })}
      actions={
        <>
          <ButtonLink look="secondary" href="/join">
            {t('joining.further.title')}
          </ButtonLink>
          <ButtonLink look="secondary" href="/my/portfolio">
            {t('comparison.portfolio.title')}
          </ButtonLink>
        </>
      }
    >
      <Questions questions={await openQuestions(actor)} holdings={holdings} />
      {lacking[0] ? (
        <div className="flex flex-wrap items-center justify-between gap-x-8 gap-y-4 rounded bg-brand-wash p-5 sm:p-6">
          <div className="space-y-1">
            <h2>{t('my.due.title', { year, count: lacking.length })}</h2>
            <p>{t('my.due.lead')}</p>
          </div>
          <ButtonLink href={`/my/${lacking[0].gsrn}?year=${due}`} className="text-lg max-sm:w-full">
            {t('my.due.report', { year })}
          </ButtonLink>
        </div>
      ) : (
        <Notice tone="good" title={t('my.due.done', { year })} />
      )}
      <div className="space-y-5">
        {(holdings.length > FEW_ENOUGH_TO_SCAN || owners.length > 1) && (
          <FilterForm label={t('common.form.search')} className="grid max-w-2xl gap-4 sm:grid-cols-2">
            <TextField name="q" type="search" label={t('my.search')} defaultValue={search} />
            <OwnerChoice owners={owners} ownerId={ownerId} />
          </FilterForm>
        )}
        {found.length > 0 ? (
          <HoldingList holdings={rows} verdicts={verdicts} showsOwner={owners.length > 1} />
        ) : (
          <Empty title={t('my.noMatch')} />
        )}
        <Pager page={page} pages={pages} query={query} />
      </div>
      {can(actor, 'writeCosts') && <FromFile hasSeveralTurbines={holdings.length > 1} />}
    </Page>
  );
}
