import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/page';
import { can } from '@/lib/access/permissions';
import { aPublicTurbine, nationalFleet } from '@/lib/register/fleet';
import { Hero } from './_home/hero';
import { NationalFleet } from './_home/national-fleet';
import { Questions } from './_home/questions';
import { currentActor } from './_server/actor';

export default async function HomePage(): Promise<ReactNode> {
  const [fleet, openedGsrn, actor] = await Promise.all([nationalFleet(), aPublicTurbine(), currentActor()]);
  const isOwner = can(actor, 'writeCosts') && Boolean(actor?.ownerIds.length);
  const t = await getTranslations();
  return (
    <div className="space-y-14 sm:space-y-16">
      <Hero fleet={fleet} openedGsrn={openedGsrn} isOwner={isOwner} />
      <Questions />
      {fleet ? (
        <NationalFleet fleet={fleet} />
      ) : (
        <Empty
          title={t('turbines.search.empty')}
          lead={t('turbines.search.emptyLead')}
          actions={
            <ButtonLink look="secondary" href="/admin/imports" prefetch={false}>
              {t('home.importRegister')}
            </ButtonLink>
          }
        />
      )}
    </div>
  );
}
