import Link from 'next/link';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { Downloads } from '@/components/downloads';
import { ButtonLink } from '@/components/ui/button';
import { Empty, Page } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { pageNumberOf, type Query } from '@/components/ui/query';
import { Table } from '@/components/ui/table';
import { formatFor } from '@/lib/i18n/format';
import { filterChoices, searchTurbines } from '@/lib/register/search';
import { turbineName } from '@/lib/register/turbine-name';
import { filterOf } from './filter-of';
import { Filters } from './filters';

export const generateMetadata = titled((t) => t('turbines.search.title'));

export default async function TurbinesPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const query = await searchParams;
  const filter = filterOf(query);
  const [{ turbines, total, page, pages }, choices] = await Promise.all([
    searchTurbines(filter, pageNumberOf(query)),
    filterChoices(),
  ]);
  const t = await getTranslations('turbines');
  const reset = (await getTranslations('common.form'))('reset');
  const format = formatFor(await getLocale());

  if (total === 0 && choices.municipalities.length === 0) {
    return (
      <Page title={t('search.title')}>
        <Empty title={t('search.empty')} lead={t('search.emptyLead')} />
      </Page>
    );
  }

  return (
    <Page title={t('search.title')}>
      <div className="space-y-5">
        <Filters filter={filter} {...choices} />
        <div className="flex flex-wrap items-baseline justify-between gap-x-8 gap-y-1">
          <p role="status" className="font-semibold">
            {t('search.found', { count: total })}
          </p>
          {total > 0 && <Downloads kind="turbines" query={query} />}
        </div>
        {total === 0 ? (
          <Empty
            title={t('search.none')}
            lead={t('search.noneLead')}
            actions={
              <ButtonLink look="secondary" href="/turbines">
                {reset}
              </ButtonLink>
            }
          />
        ) : (
          <Table
            label={t('search.title')}
            rows={turbines}
            columns={[
              {
                header: t('field.gsrn'),
                cell: (turbine) => (
                  <>
                    <Link href={`/turbines/${turbine.gsrn}`} prefetch={false}>
                      {turbine.gsrn}
                    </Link>
                    <span className="block font-normal text-muted sm:hidden">
                      {turbineName(turbine, format)}
                    </span>
                  </>
                ),
              },
              {
                header: t('field.municipality'),
                cell: ({ municipality }) => municipality ?? '–',
                wideOnly: true,
              },
              { header: t('field.make'), cell: ({ make }) => make ?? '–', wideOnly: true },
              { header: t('field.model'), cell: ({ model }) => model ?? '–', wideOnly: true },
              {
                header: 'kW',
                cell: ({ capacityKw }) => format.upTo(capacityKw, 1),
                numeric: true,
                wideOnly: true,
              },
              {
                header: t('search.inService'),
                cell: ({ connectedYear, decommissionedYear }) =>
                  `${connectedYear ?? '?'}–${decommissionedYear ?? ''}`,
              },
            ]}
          />
        )}
        <Pager page={page} pages={pages} query={query} />
      </div>
    </Page>
  );
}
