import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { ImportEntry } from '@/lib/imports/history';
import { Notice, Tag, type Tone } from './ui/notice';
import { Section } from './ui/page';
import { Pager } from './ui/pager';
import { pageOf, type Query } from './ui/query';
import { Table } from './ui/table';
import { useFormat } from './use-format';

const TONES: Partial<Record<ImportEntry['status'], Tone>> = {
  previewed: 'warn',
  stored: 'good',
  refused: 'bad',
};

export function ImportHistory({ imports, query }: { imports: ImportEntry[]; query: Query }): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const { rows, page, pages } = pageOf(imports, query, 25);
  if (imports.length === 0) return null;

  return (
    <Section title={t('imports.history.title')}>
      <Table
        label={t('imports.history.title')}
        rows={rows}
        columns={[
          {
            header: t('imports.history.files'),
            cell: ({ id, files }) => (
              <Link href={`/imports/${id}`} prefetch={false} className="wrap-anywhere">
                {files.map(({ name }) => name).join(', ')}
              </Link>
            ),
          },
          {
            header: t('imports.history.when'),
            cell: ({ createdAt }) => <span className="whitespace-nowrap">{format.dateTime(createdAt)}</span>,
            wideOnly: true,
          },
          {
            header: t('imports.history.who'),
            cell: ({ user }) => user?.name ?? t('common.commandLine'),
            wideOnly: true,
          },
          {
            header: t('imports.history.status'),
            cell: ({ status }) => <Tag tone={TONES[status]}>{t(`imports.status.${status}`)}</Tag>,
          },
        ]}
      />
      <Pager page={page} pages={pages} query={query} />
    </Section>
  );
}

/** For the upload page that a cancelled import leads back to. */
export function Cancelled({ query }: { query: Query }): ReactNode {
  const t = useTranslations('imports');
  return query.cancelled && <Notice role="status" title={t('cancelled')} />;
}
