import { notFound } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { Cancelled, ImportHistory } from '@/components/import-history';
import { Page } from '@/components/ui/page';
import { textOf, type Query } from '@/components/ui/query';
import { gsrnField } from '@/lib/i18n/validate';
import { listImports } from '@/lib/imports/history';
import { parksOf } from '@/lib/owners/parks';
import { OwnerUpload } from '../from-file';

export const generateMetadata = titled((t) => t('my.files.title'));

export default async function OwnerImportPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const actor = await requireActor('writeCosts');
  const imports = await listImports(actor);
  const query = await searchParams;
  const gsrn = gsrnField.safeParse(textOf(query, 'gsrn')).data;
  const id = textOf(query, 'park');
  const [park] = id ? await parksOf(actor, { id }) : [];
  if (id && !park) notFound();
  const t = await getTranslations();
  return (
    <Page
      title={t('my.files.title')}
      lead={park ? t('imports.forPark', { name: park.name }) : gsrn && t('my.files.forTurbine', { gsrn })}
      back={{ href: '/my', label: t('my.title') }}
    >
      <Cancelled query={query} />
      <OwnerUpload gsrn={park ? undefined : gsrn} park={park?.id} />
      <ImportHistory imports={imports} query={query} />
    </Page>
  );
}
