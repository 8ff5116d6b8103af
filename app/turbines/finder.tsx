import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Downloads } from '@/components/downloads';
import { ButtonLink } from '@/components/ui/button';
import { Empty, Page } from '@/components/ui/page';
import type { Query } from '@/components/ui/query';
import { Tabs } from '@/components/ui/tabs';
import { filterChoices } from '@/lib/register/filter-choices';
import { Filters } from './filters';

const VIEWS = { list: '/turbines', map: '/turbines/map' };

interface Props {
  view: keyof typeof VIEWS;
  query: Query;
  total: number;
  /** The hits. */
  children: ReactNode;
}

/** What the list and the map share: the filters, the count, and the tabs between them. */
export async function Finder({ view, query, total, children }: Props): Promise<ReactNode> {
  const choices = await filterChoices();
  const t = await getTranslations('turbines.search');
  const reset = (await getTranslations('common.form'))('reset');

  if (choices.isEmpty) {
    return (
      <Page title={t('title')}>
        <Empty title={t('empty')} lead={t('emptyLead')} />
      </Page>
    );
  }

  return (
    <Page title={t('title')}>
      <div className="-mt-4 space-y-4">
        <Filters query={query} choices={choices} sortable={view === 'list'} />
        <div className="flex items-baseline justify-between gap-x-8 border-b border-line">
          <Tabs
            label={t('views')}
            tabs={[
              { href: VIEWS.list, label: t('list') },
              { href: VIEWS.map, label: t('map') },
            ]}
            keepsQuery
            className=""
          />
          <p role="status" className="font-semibold">
            {t('found', { count: total })}
          </p>
        </div>
        {total === 0 ? (
          <Empty
            title={t('none')}
            lead={t('noneLead')}
            actions={
              <ButtonLink look="secondary" href={VIEWS[view]} prefetch={false}>
                {reset}
              </ButtonLink>
            }
          />
        ) : (
          <>
            {children}
            <Downloads kind="turbines" query={query} />
          </>
        )}
      </div>
    </Page>
  );
}
