import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ClientMessages } from '@/components/client-messages';
import { Downloads } from '@/components/downloads';
import { ButtonLink, DownloadLink } from '@/components/ui/button';
import { Section } from '@/components/ui/page';
import { Upload } from '@/components/upload';

export function OwnerUpload(subject: { gsrn?: string; park?: string }): ReactNode {
  const t = useTranslations('imports.upload');
  return (
    <ClientMessages only={['imports']}>
      <Upload label={t('choose')} hint={t('ownerHint')} {...subject} />
    </ClientMessages>
  );
}

export function FromFile({ hasSeveralTurbines }: { hasSeveralTurbines: boolean }): ReactNode {
  const t = useTranslations('my.files');
  return (
    <Section title={t('title')}>
      <div className="grid items-start gap-x-12 gap-y-4 lg:grid-cols-[2fr_1fr]">
        <OwnerUpload />
        <div className="flex flex-col items-start gap-3">
          <DownloadLink look="link" href="/downloads/template.xlsx">
            {t('template')}
          </DownloadLink>
          {hasSeveralTurbines && (
            <ButtonLink look="link" href="/my/split">
              {t('split')}
            </ButtonLink>
          )}
          <ButtonLink look="link" href="/my/import">
            {t('earlier')}
          </ButtonLink>
          <Downloads kind="costs" />
          <Downloads kind="investments" />
        </div>
      </div>
    </Section>
  );
}
