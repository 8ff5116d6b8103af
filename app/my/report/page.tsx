import Link from 'next/link';
import { notFound, redirect } from 'next/navigation';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { ClientMessages } from '@/components/client-messages';
import { tabHref } from '@/components/results/addresses';
import { askedYear } from '@/components/results/year-choice';
import { ButtonLink } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { Empty, Page } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { pageOf, queryWith, textOf, type Query } from '@/components/ui/query';
import { EntryForm } from '@/components/year-form/entry-form';
import { YearLinks } from '@/components/year-form/year-links';
import { holdingsOf } from '@/lib/costs/holdings';
import { resultOf } from '@/lib/costs/results';
import { yearEntries, type YearEntry } from '@/lib/costs/year-entries';
import { formatFor } from '@/lib/i18n/format';
import { turbineName } from '@/lib/register/turbine-name';
import { isGsrn } from '@/lib/units/gsrn';
import { dueYear } from '@/lib/units/years';
import { OwnerUpload } from '../from-file';
import { saveYear } from './actions';
import { EntryList, type Item } from './entry-list';

const PAGE_SIZE = 30;
const WORTH_GROUPING = 4;

export const generateMetadata = titled((t) => t('yearForm.pageTitle'));

const isDone = ({ year, members }: YearEntry): boolean => resultOf(year, members).status === 'closed';

export default async function ReportYearPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const actor = await requireActor('writeCosts');
  const due = dueYear();
  const [query, t, locale, holdings] = await Promise.all([
    searchParams,
    getTranslations(),
    getLocale(),
    holdingsOf(actor, due + 1),
  ]);
  const years = [
    ...new Set(holdings.flatMap((each) => [...each.reportedYears, ...each.missingYears])),
  ].filter((each) => each <= due + 1);
  const year = askedYear(query, years) ?? due;
  const all = await yearEntries(actor, actor.ownerIds, year);

  const [parkId, gsrn] = [textOf(query, 'park'), textOf(query, 'turbine')];
  const asked = all.find(({ id, members }) => id === parkId || members.some((each) => each.gsrn === gsrn));
  // Its accounts tab serves an admin, and a year in which it did not run.
  if (!asked && parkId) redirect(tabHref({ kind: 'park', id: encodeURIComponent(parkId) }, 'accounts', year));
  if (!asked && gsrn) return isGsrn(gsrn) ? redirect(`/my/${gsrn}?year=${year}`) : notFound();

  const hasOwners = new Set(all.map(({ ownerId }) => ownerId)).size > 1;
  function itemOf(entry: YearEntry): Item {
    const { id, park, members, ownerId } = entry;
    const about = [
      park ? t('results.turbines', { count: members.length }) : id,
      hasOwners && holdings.find((each) => each.ownerId === ownerId)?.ownerName,
    ];
    const name = park?.name ?? (turbineName(members[0]!, formatFor(locale)) || id);
    return { entry, name, about: about.filter(Boolean).join(' · ') };
  }
  const lacking = all.filter((entry) => !isDone(entry));
  const sole = asked ?? (all.length === 1 ? all[0] : undefined);
  const { rows, page, pages } = pageOf([...lacking, ...all.filter(isDone)], query, PAGE_SIZE);
  const lone = all.filter(({ park }) => !park).length;
  const upload = <OwnerUpload {...(sole && { [sole.park ? 'park' : 'gsrn']: sole.id })} />;
  const amounts = t('yearForm.amounts');

  return (
    <Page
      title={t('yearForm.title', { year: String(year) })}
      lead={
        sole
          ? `${itemOf(sole).name}. ${amounts}`
          : all.length > 0 &&
            `${t('yearForm.progress', { done: all.length - lacking.length, all: all.length })} ${amounts}`
      }
    >
      <ClientMessages only={['yearForm', 'grid', 'problems']}>
        {sole && (
          <div className="-mt-6 grid items-start gap-x-12 gap-y-8 lg:grid-cols-[3fr_2fr]">
            <div className="min-w-0">
              <EntryForm key={`${sole.id} ${year} ${locale}`} entry={sole} save={saveYear} />
            </div>
            {upload}
          </div>
        )}
        {!sole && all.length > 0 && (
          <div className="max-w-4xl space-y-6">
            {upload}
            {lone >= WORTH_GROUPING && (
              <Notice>
                <p>
                  {t('yearForm.grouping', { count: lone })}{' '}
                  <Link href="/my/parks">{t('yearForm.toParks')}</Link>
                </p>
              </Notice>
            )}
            <EntryList key={`${year} ${page} ${locale}`} items={rows.map(itemOf)} />
            <Pager page={page} pages={pages} query={query} />
          </div>
        )}
      </ClientMessages>
      {holdings.length === 0 ? (
        <Empty
          title={t('my.empty.title')}
          lead={t('my.empty.lead')}
          actions={<ButtonLink href="/join">{t('my.empty.find')}</ButtonLink>}
        />
      ) : (
        all.length === 0 && <Empty title={t('yearForm.noTurbines', { year: String(year) })} />
      )}
      <div className="space-y-3">
        {asked && all.length > 1 && (
          <p>
            <Link href={`/my/report?year=${year}`}>{t('yearForm.toAll', { year: String(year) })}</Link>
          </p>
        )}
        {sole && (
          <p>
            <Link href={tabHref(sole, 'accounts')} prefetch={false}>
              {t('yearForm.toAccounts')}
            </Link>
          </p>
        )}
        <YearLinks
          years={years.filter((each) => each !== year && each <= due)}
          hrefOf={(each) => queryWith(query, { year: each, page: undefined })}
        />
      </div>
    </Page>
  );
}
