import Link from 'next/link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { TextField } from '@/components/ui/fields';
import { FilterForm } from '@/components/ui/filter-form';
import { Form } from '@/components/ui/form';
import { Tag } from '@/components/ui/notice';
import { Empty } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { pageNumberOf, queryWith, textOf } from '@/components/ui/query';
import { Table } from '@/components/ui/table';
import { reachableOwners } from '@/lib/collection/campaign/reminders';
import { missingOwners } from '@/lib/collection/campaign/standing';
import { askOwners } from '../actions';
import { CampaignFrame, campaignRequest, type CampaignProps } from '../frame';
import { SetStatus, Ticked } from '../status-fields';

export const generateMetadata = titled((t) => t('campaign.tabs.owners'));

export default async function MissingOwnersPage(props: CampaignProps): Promise<ReactNode> {
  const { actor, query, year } = await campaignRequest(props);
  const text = textOf(query, 'q').trim();
  const { rows, page, pages } = await missingOwners(actor, year, text, pageNumberOf(query));
  const reachable = await reachableOwners(
    actor,
    rows.map(({ id }) => id),
  );
  const t = await getTranslations('campaign');

  return (
    <CampaignFrame year={year}>
      <FilterForm label={t('tabs.owners')} className="max-w-sm">
        <input type="hidden" name="year" value={year} />
        <TextField name="q" type="search" label={t('owners.search')} defaultValue={text} />
      </FilterForm>
      {rows.length === 0 ? (
        <Empty title={t('owners.none')} />
      ) : (
        <Form action={askOwners} resets className="space-y-4">
          <Table
            label={t('tabs.owners')}
            rows={rows}
            rowKey={({ id }) => id}
            columns={[
              {
                header: t('list.owner'),
                cell: ({ id, name }) => (
                  <Ticked field="ownerIds[]" value={id} name={name}>
                    <Link href={`/admin/owners/${id}`} prefetch={false}>
                      {name}
                    </Link>
                  </Ticked>
                ),
              },
              {
                header: t('owners.missing'),
                cell: ({ id, name, missing, turbines }) => (
                  <Link
                    href={`/admin/campaign${queryWith({}, { year, owner: id, q: name, missing: 'on' })}#turbines`}
                    prefetch={false}
                  >
                    {t('owners.share', { missing, turbines })}
                  </Link>
                ),
              },
              {
                header: t('owners.reach'),
                cell: ({ id }) =>
                  reachable.has(id) ? (
                    <Tag tone="info">{t('owners.byMail')}</Tag>
                  ) : (
                    <Tag>{t('owners.noMail')}</Tag>
                  ),
              },
              { header: t('owners.phone'), cell: ({ phone }) => phone ?? '–' },
            ]}
          />
          <SetStatus of="owners" />
        </Form>
      )}
      <Pager page={page} pages={pages} query={query} />
    </CampaignFrame>
  );
}
