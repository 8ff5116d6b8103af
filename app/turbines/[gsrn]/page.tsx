import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import { getLocale, getTranslations } from 'next-intl/server';
import { Fragment, type ReactNode } from 'react';
import { currentActor } from '@/app/_server/actor';
import { TurbineCosts } from '@/components/cost-grid/turbine-costs';
import { ButtonLink } from '@/components/ui/button';
import { Page } from '@/components/ui/page';
import { SectionLinks } from '@/components/ui/section-links';
import { can } from '@/lib/access/permissions';
import { mayClaim } from '@/lib/collection/joining/request';
import { formatFor } from '@/lib/i18n/format';
import { provenanceOf } from '@/lib/register/provenance';
import { findTurbine } from '@/lib/register/turbine';
import { turbineName } from '@/lib/register/turbine-name';
import { turbinePerformance } from '@/lib/wind/turbine-performance';
import { CampaignSection } from './campaign';
import { ComparisonSection } from './comparison';
import { ContactSection } from './contact';
import { Headline } from './headline';
import { Health } from './health';
import { InvestmentSection } from './investment';
import { MasterData } from './master-data';
import { Neighbours } from './neighbours';
import { Production } from './production';
import { VisibilitySection } from './visibility';
import { WindIndexSection } from './wind-index';

interface Props {
  params: Promise<{ gsrn: string }>;
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: `${(await getTranslations('turbines'))('turbine')} ${(await params).gsrn}` };
}

export default async function TurbinePage({ params }: Props): Promise<ReactNode> {
  const { gsrn } = await params;
  const [actor, turbine, t] = await Promise.all([currentActor(), findTurbine(gsrn), getTranslations()]);
  if (!turbine) notFound();

  // Sections are called, not mounted: they load side by side, and the links can leave out those that are nothing.
  const [
    performance,
    provenance,
    claimable,
    costs,
    comparison,
    investment,
    neighbours,
    contact,
    campaign,
    opening,
  ] = await Promise.all([
    turbinePerformance(actor, turbine),
    provenanceOf(gsrn),
    mayClaim(actor, gsrn),
    TurbineCosts({ actor, gsrn }),
    ComparisonSection({ actor, gsrn }),
    InvestmentSection({ actor, turbine }),
    Neighbours({ turbine }),
    ContactSection({ actor, gsrn }),
    CampaignSection({ actor, gsrn }),
    VisibilitySection({ actor, gsrn }),
  ]);
  const sections = {
    health: performance && <Health performance={performance} turbine={turbine} />,
    production: <Production performance={performance} turbine={turbine} />,
    costs,
    comparison,
    investment,
    wind: <WindIndexSection turbine={turbine} loaded={performance?.index} />,
    neighbours,
    register: <MasterData turbine={turbine} provenance={provenance} mayCorrect={can(actor, 'administer')} />,
    contact,
    campaign,
  };
  const shown = (Object.keys(sections) as (keyof typeof sections)[]).filter((id) => sections[id]);

  return (
    <Page
      title={turbineName(turbine, formatFor(await getLocale())) || t('turbines.turbine')}
      lead={[turbine.siteName, `${t('turbines.field.gsrn')} ${gsrn}`].filter(Boolean).join(' · ')}
      actions={
        <>
          {!turbine.decommissionedOn && (
            <ButtonLink look="link" href={`/economics/repair?turbine=${gsrn}`} prefetch={false}>
              {t('repair.title')}
            </ButtonLink>
          )}
          <ButtonLink look="link" href={`/turbines/${gsrn}/form`} prefetch={false}>
            {t('paper.link')}
          </ButtonLink>
          {claimable && (
            <ButtonLink look="secondary" href={`/join?gsrn=${gsrn}`} prefetch={false}>
              {t('joining.isItYours')}
            </ButtonLink>
          )}
        </>
      }
      back={{ href: '/turbines', label: t('turbines.search.title') }}
    >
      <Headline turbine={turbine} normalKwh={performance?.longTerm?.kwh} />
      <SectionLinks
        label={t('record.sections')}
        sections={shown.map((id) => ({ id, label: t(`record.nav.${id}`) }))}
      />
      {shown.map((id) => (
        <Fragment key={id}>{sections[id]}</Fragment>
      ))}
      {opening}
    </Page>
  );
}
