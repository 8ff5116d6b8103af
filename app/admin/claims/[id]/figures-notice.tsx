import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import type { ClaimFigures } from '@/lib/collection/joining/waiting';
import { formatFor } from '@/lib/i18n/format';

/** What the claimant has filled in, and after approval what became of it. */
export function FiguresNotice({ figures }: { figures: ClaimFigures | null }): ReactNode {
  const t = useTranslations('claims.figures');
  const format = formatFor(useLocale());
  if (!figures) return null;
  const { values, outcome, count = 0 } = figures;
  const year = String(figures.year);
  return (
    <Notice tone={outcome && (outcome === 'stored' ? 'good' : 'warn')} title={t('title', { year })}>
      {values && <p>{t('total', { total: format.kroner(values.totalOre) })}</p>}
      <p>{t(outcome ?? 'onApproval', { year, count })}</p>
    </Notice>
  );
}
