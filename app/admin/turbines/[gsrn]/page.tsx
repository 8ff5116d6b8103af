import { notFound } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { Page } from '@/components/ui/page';
import { provenanceOf } from '@/lib/register/provenance';
import { findTurbine } from '@/lib/register/turbine';
import { CorrectionForm } from './correction-form';

export const generateMetadata = titled((t) => t('record.correct.action'));

export default async function CorrectionPage({
  params,
}: {
  params: Promise<{ gsrn: string }>;
}): Promise<ReactNode> {
  await requireActor('administer');
  const { gsrn } = await params;
  const turbine = await findTurbine(gsrn);
  if (!turbine) notFound();
  const t = await getTranslations();
  return (
    <Page
      title={t('record.correct.action')}
      back={{ href: `/turbines/${gsrn}`, label: `${t('turbines.turbine')} ${gsrn}` }}
    >
      <CorrectionForm turbine={turbine} provenance={await provenanceOf(gsrn)} />
    </Page>
  );
}
