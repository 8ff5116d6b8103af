import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { textOf, type Query } from '@/components/ui/query';
import { DECISIONS } from '@/lib/collection/review/decide';

/** Confirms the step that was just taken, since its card may have left the list. */
export function Done({ query, linked }: { query: Query; linked?: boolean }): ReactNode {
  const t = useTranslations('review');
  const [, name, gsrn, year] = /^(\w+)-(\d{18})-(\d{4})$/.exec(textOf(query, 'done')) ?? [];
  const step = DECISIONS.find((each) => each === name);
  if (!step || !gsrn || !year) return null;
  return (
    <Notice tone="good" role="status">
      <p>
        {t(`done.${step}`, { gsrn, year })}{' '}
        {linked && <Link href={`/analysis/review/${gsrn}/${year}`}>{t('reopen')}</Link>}
      </p>
    </Notice>
  );
}
