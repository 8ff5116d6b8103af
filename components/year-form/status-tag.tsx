import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Tag } from '@/components/ui/notice';
import type { YearStatus } from '@/lib/costs/results';

const TONES = { missing: 'plain', open: 'warn', partial: 'warn', closed: 'good' } as const;

export function StatusTag({ status }: { status: YearStatus }): ReactNode {
  const t = useTranslations('yearForm.status');
  return <Tag tone={TONES[status]}>{t(status)}</Tag>;
}
