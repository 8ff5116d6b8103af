import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Form } from '@/components/ui/form';
import { Empty } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import type { Query } from '@/components/ui/query';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import type { Paged, Standing } from '@/lib/collection/campaign/standing';
import { turbineName } from '@/lib/register/turbine-name';
import { askTurbines } from './actions';
import { AskedTag, DataTag, SetStatus, Ticked } from './status-fields';

/** A turbine that nobody holds has no grid. */
function RowLinks({ standing: { gsrn, ownerId }, year }: { standing: Standing; year: number }): ReactNode {
  const t = useTranslations();
  const links = [
    ownerId && { href: `/my/${gsrn}?year=${year}`, label: t('campaign.list.grid') },
    { href: `/turbines/${gsrn}/form?year=${year}`, label: t('campaign.list.form') },
    ownerId && { href: `/my/${gsrn}?year=${year}&from=paper`, label: t('paper.keyIn') },
  ].flatMap((link) => link || []);
  return (
    <div className="flex gap-x-4 whitespace-nowrap">
      {links.map(({ href, label }) => (
        <Link key={href} href={href} prefetch={false}>
          {label}
        </Link>
      ))}
    </div>
  );
}

export function TurbineList({
  list,
  year,
  query,
}: {
  list: Paged<Standing>;
  year: number;
  query: Query;
}): ReactNode {
  const t = useTranslations('campaign');
  const format = useFormat();
  if (list.total === 0) return <Empty title={t('list.none')} />;
  return (
    <>
      <Form action={askTurbines} values={{ year }} resets className="space-y-4">
        <Table
          label={t('tabs.turbines')}
          rows={list.rows}
          rowKey={({ gsrn }) => gsrn}
          columns={[
            {
              header: t('list.turbine'),
              cell: (row) => (
                <Ticked field="gsrns[]" value={row.gsrn} name={row.gsrn}>
                  <Link href={`/turbines/${row.gsrn}`} prefetch={false}>
                    {row.gsrn}
                  </Link>
                  <span className="block text-sm font-normal text-muted">{turbineName(row, format)}</span>
                </Ticked>
              ),
            },
            {
              header: t('list.owner'),
              cell: ({ ownerId, ownerName }) => (
                <div className="min-w-32 wrap-anywhere">
                  {ownerId ? (
                    <Link href={`/admin/owners/${ownerId}`} prefetch={false}>
                      {ownerName}
                    </Link>
                  ) : (
                    <span className="text-muted">{t('list.noOwner')}</span>
                  )}
                </div>
              ),
            },
            { header: t('askedLabel'), cell: ({ asked }) => <AskedTag asked={asked} /> },
            { header: t('dataLabel'), cell: ({ data }) => <DataTag data={data} year={year} /> },
            { header: t('list.open'), cell: (row) => <RowLinks standing={row} year={year} /> },
          ]}
        />
        <SetStatus of="turbines" />
      </Form>
      <Pager page={list.page} pages={list.pages} query={query} />
    </>
  );
}
