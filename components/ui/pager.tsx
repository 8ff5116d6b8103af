import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from './button';
import { queryWith, type Query } from './query';

export function Pager({ page, pages, query }: { page: number; pages: number; query: Query }): ReactNode {
  const t = useTranslations('common.paging');
  if (pages <= 1) return null;
  const step = (to: number, label: string): ReactNode =>
    to >= 1 &&
    to <= pages && (
      <ButtonLink look="secondary" href={queryWith(query, { page: to })} prefetch={false}>
        {label}
      </ButtonLink>
    );
  return (
    <nav aria-label={t('label')} className="grid grid-cols-[1fr_auto_1fr] items-center gap-3">
      <div>{step(page - 1, t('previous'))}</div>
      <p className="text-base text-muted">{t('position', { page, pages })}</p>
      <div className="text-right">{step(page + 1, t('next'))}</div>
    </nav>
  );
}
