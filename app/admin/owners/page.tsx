import Link from 'next/link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { Form, Submit } from '@/components/ui/form';
import { Empty, Page, WithPanel } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { pageOf, textOf, type Query } from '@/components/ui/query';
import { SearchBox } from '@/components/ui/search-box';
import { Table } from '@/components/ui/table';
import { listOwners } from '@/lib/owners/owners';
import { addOwner } from './actions';
import { OwnerFields } from './owner-fields';

export const generateMetadata = titled((t) => t('admin.tabs.owners'));

export default async function OwnersPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const query = await searchParams;
  const owners = await listOwners(await requireActor('administer'), textOf(query, 'q'));
  const { rows, page, pages } = pageOf(owners, query);
  const t = await getTranslations();

  const form = (
    <Form action={addOwner}>
      <OwnerFields />
      <Submit>{t('admin.owners.create')}</Submit>
    </Form>
  );

  return (
    <Page title={t('admin.tabs.owners')} lead={t('admin.owners.lead')}>
      <WithPanel title={t('admin.owners.add')} panel={form}>
        <SearchBox label={t('admin.owners.search')} query={query} />
        {rows.length === 0 ? (
          <Empty title={t('admin.owners.none')} lead={t('admin.owners.noneLead')} />
        ) : (
          <Table
            label={t('admin.tabs.owners')}
            rows={rows}
            columns={[
              {
                header: t('admin.owners.name'),
                cell: ({ id, name }) => (
                  <Link href={`/admin/owners/${id}`} prefetch={false}>
                    {name}
                  </Link>
                ),
              },
              {
                header: t('admin.owners.type'),
                cell: ({ type }) => t(type ? `common.ownerType.${type}` : 'common.unknown'),
                wideOnly: true,
              },
              { header: t('admin.owners.turbines'), cell: ({ turbines }) => turbines, numeric: true },
              { header: t('admin.owners.users'), cell: ({ users }) => users, numeric: true, wideOnly: true },
              {
                header: t('admin.owners.latestYear'),
                cell: ({ latestYear }) => latestYear ?? '–',
                numeric: true,
              },
            ]}
          />
        )}
        <Pager page={page} pages={pages} query={query} />
      </WithPanel>
    </Page>
  );
}
