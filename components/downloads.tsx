import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { queryWith, type Query } from '@/components/ui/query';
import type { DownloadKind, FileFormat } from '@/lib/exports/names';

/** One line of links to a file in each format. */
export function DownloadLinks({
  label,
  href,
}: {
  label: string;
  href: (format: FileFormat) => string;
}): ReactNode {
  const link = (format: FileFormat, name: string): ReactNode => (
    <a href={href(format)} rel="nofollow" aria-label={`${label}: ${name}`} className="inline-block py-1">
      {name}
    </a>
  );
  return (
    <p className="text-base text-muted print:hidden">
      {label}: {link('xlsx', 'Excel')} <span aria-hidden>·</span> {link('csv', 'CSV')}
    </p>
  );
}

/** The links to an export. `query` narrows it, as it does the page. */
export function Downloads({ kind, query = {} }: { kind: DownloadKind; query?: Query }): ReactNode {
  const t = useTranslations('exports.download');
  const search = queryWith(query, { page: undefined }).replace(/^\?$/, '');
  return <DownloadLinks label={t(kind)} href={(format) => `/downloads/${kind}.${format}${search}`} />;
}
