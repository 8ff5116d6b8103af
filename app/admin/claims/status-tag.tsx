import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Tag } from '@/components/ui/notice';
import type { Claim } from '@/lib/collection/claims/queue';

const TONES = { open: 'info', approved: 'good', declined: 'plain' } as const;

export function StatusTag({ status }: Pick<Claim, 'status'>): ReactNode {
  return <Tag tone={TONES[status]}>{useTranslations('claims.status')(status)}</Tag>;
}
