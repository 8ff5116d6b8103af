import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { ImportHistory } from '@/components/import-history';
import { Page } from '@/components/ui/page';
import { textOf, type Query } from '@/components/ui/query';
import { gsrnField } from '@/lib/i18n/validate';
import { listImports } from '@/lib/imports/history';
import { OwnerUpload } from '../from-file';

export const generateMetadata = titled((t) => t('my.files.title'));

export default async function OwnerImportPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const imports = await listImports(await requireActor('writeCosts'));
  const query = await searchParams;
  const gsrn = gsrnField.safeParse(textOf(query, 'gsrn')).data;
  const t = await getTranslations('my');
  return (
    <Page
      title={t('files.title')}
      lead={gsrn && t('files.forTurbine', { gsrn })}
      back={{ href: '/my', label: t('title') }}
    >
      <OwnerUpload gsrn={gsrn} />
      <ImportHistory imports={imports} query={query} />
    </Page>
  );
}
