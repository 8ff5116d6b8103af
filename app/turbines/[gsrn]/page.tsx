import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { currentActor } from '@/app/_server/actor';
import { TurbineCosts } from '@/components/cost-grid/turbine-costs';
import { Page } from '@/components/ui/page';
import { formatFor } from '@/lib/i18n/format';
import { findTurbine } from '@/lib/register/turbine';
import { turbineName } from '@/lib/register/turbine-name';
import { can } from '@/lib/access/permissions';
import { provenanceOf } from '@/lib/register/provenance';
import { turbinePerformance } from '@/lib/wind/turbine-performance';
import { Health } from './health';
import { ContactSection } from './contact';
import { OpeningSection } from './opening';
import { InvestmentSection } from './investment';
import { MasterData } from './master-data';
import { Neighbours } from './neighbours';
import { Production } from './production';

interface Props {
  params: Promise<{ gsrn: string }>;
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: `${(await getTranslations('turbines'))('turbine')} ${(await params).gsrn}` };
}

export default async function TurbinePage({ params }: Props): Promise<ReactNode> {
  const { gsrn } = await params;
  const turbine = await findTurbine(gsrn);
  if (!turbine) notFound();
  const performance = await turbinePerformance(await currentActor(), turbine);
  const t = await getTranslations('turbines');

  return (
    <Page
      title={turbineName(turbine, formatFor(await getLocale())) || t('turbine')}
      lead={`${t('field.gsrn')} ${gsrn}`}
      back={{ href: '/turbines', label: t('search.title') }}
    >
      <Health performance={performance} turbine={turbine} />
      <Production performance={performance} turbine={turbine} />
      <InvestmentSection actor={await currentActor()} turbine={turbine} />
      <TurbineCosts actor={await currentActor()} gsrn={gsrn} />
      <Neighbours turbine={turbine} />
      <MasterData
        turbine={turbine}
        provenance={await provenanceOf(gsrn)}
        mayCorrect={can(await currentActor(), 'administer')}
      />
      <ContactSection actor={await currentActor()} gsrn={gsrn} />
      <OpeningSection actor={await currentActor()} gsrn={gsrn} />
    </Page>
  );
}
