import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Page } from '@/components/ui/page';

export default function NotFound(): ReactNode {
  const t = useTranslations('common.notFound');
  return (
    <Page narrow title={t('title')} lead={t('body')}>
      <ButtonLink href="/">{t('home')}</ButtonLink>
    </Page>
  );
}
