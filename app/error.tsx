'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Page } from '@/components/ui/page';

export default function Failure(): ReactNode {
  const t = useTranslations('common.failure');
  return (
    <Page narrow title={t('title')} lead={t('body')}>
      <Button onClick={() => window.location.reload()}>{t('retry')}</Button>
    </Page>
  );
}
