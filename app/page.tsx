import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/page';
import { aPublicTurbine, nationalFleet } from '@/lib/register/fleet';
import { Hero } from './_home/hero';
import { NationalFleet } from './_home/national-fleet';
import { Questions } from './_home/questions';

export default async function HomePage(): Promise<ReactNode> {
  const [fleet, openedGsrn] = await Promise.all([nationalFleet(), aPublicTurbine()]);
  const t = await getTranslations();
  return (
    <div className="space-y-14 sm:space-y-16">
      <Hero fleet={fleet} openedGsrn={openedGsrn} />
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
