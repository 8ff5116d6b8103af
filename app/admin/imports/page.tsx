import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { ClientMessages } from '@/components/client-messages';
import { Cancelled, ImportHistory } from '@/components/import-history';
import { Page } from '@/components/ui/page';
import type { Query } from '@/components/ui/query';
import { Upload } from '@/components/upload';
import { listImports } from '@/lib/imports/history';

const AGENCY_DOWNLOADS = 'https://ens.dk/analyser-og-statistik/data-oversigt-over-energisektoren';

export const generateMetadata = titled((t) => t('imports.title'));

export default async function ImportsPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const imports = await listImports(await requireActor('administer'));
  const t = await getTranslations('imports');
  return (
    <Page
      title={t('title')}
      lead={t('lead')}
      actions={
        <a href={AGENCY_DOWNLOADS} rel="noreferrer">
          {t('upload.agency')}
        </a>
      }
    >
      <Cancelled query={await searchParams} />
      <ClientMessages only={['imports']}>
        <Upload label={t('upload.choose')} hint={t('upload.adminHint')} />
      </ClientMessages>
      <ImportHistory imports={imports} query={await searchParams} />
    </Page>
  );
}
