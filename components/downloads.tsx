import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { queryWith, type Query } from '@/components/ui/query';
import type { DownloadKind, FileFormat } from '@/lib/exports/names';

/** One line of links to an export in each format. `query` narrows it, as it does the page. */
export function Downloads({ kind, query = {} }: { kind: DownloadKind; query?: Query }): ReactNode {
  const t = useTranslations('exports.download');
  const search = queryWith(query, { page: undefined }).replace(/^\?$/, '');
  const link = (format: FileFormat, name: string): ReactNode => (
    <a
      href={`/downloads/${kind}.${format}${search}`}
      rel="nofollow"
      aria-label={`${t(kind)}: ${name}`}
      className="inline-block py-1"
    >
      {name}
    </a>
  );
  return (
    <p className="text-base text-muted print:hidden">
      {t(kind)}: {link('xlsx', 'Excel')} <span aria-hidden>·</span> {link('csv', 'CSV')}
    </p>
  );
}
