import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Section } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { pageOf, type Query } from '@/components/ui/query';
import { Table } from '@/components/ui/table';
import type { ImportReport } from '@/lib/imports/report';
import { CONTACT_FIELDS } from '@/lib/owners/contacts';
import { Replaced } from './replaced';

/** Each owner that a member list touches, with an old detail struck out above a new one. */
export function MemberChanges({
  members: { samples, counts },
  query,
}: {
  members: NonNullable<ImportReport['members']>;
  query: Query;
}): ReactNode {
  const t = useTranslations();
  const { rows, page, pages } = pageOf(samples, query, 25);
  if (samples.length === 0) return null;

  const isCut = counts.new + counts.changed > samples.length;
  return (
    <Section
      title={t('record.contact.title')}
      lead={isCut && t('imports.changes.shownFirst', { count: samples.length })}
    >
      <Table
        label={t('imports.changes.members')}
        rows={rows}
        columns={[
          { header: t('record.contact.owner'), cell: ({ ownerName }) => ownerName },
          ...CONTACT_FIELDS.filter((field) => rows.some(({ after }) => after?.[field])).map((field) => ({
            header: t(`record.contact.${field}`),
            cell: ({ before, after }: (typeof rows)[number]) => (
              <Replaced before={before?.[field] ?? null} after={after?.[field] ?? '–'} />
            ),
          })),
        ]}
      />
      <Pager page={page} pages={pages} query={query} />
    </Section>
  );
}
