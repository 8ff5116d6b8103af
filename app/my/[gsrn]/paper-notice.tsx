import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';

export function PaperNotice({ year }: { year: number }): ReactNode {
  const t = useTranslations('paper');
  return (
    <Notice>
      <p>
        {t('keyingIn')} <Link href={`/admin/campaign?year=${year}`}>{t('backToCampaign')}</Link>
      </p>
    </Notice>
  );
}
