'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Page } from '@/components/ui/page';

export function Failure({ cause }: { cause?: string }): ReactNode {
  const t = useTranslations('common.failure');
  return (
    <Page narrow title={t('title')} lead={`${cause ?? t('body')} ${t('nothingLost')}`}>
      <Button onClick={() => window.location.reload()}>{t('retry')}</Button>
    </Page>
  );
}
