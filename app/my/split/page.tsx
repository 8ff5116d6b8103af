import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { ClientMessages } from '@/components/client-messages';
import { Empty, Page } from '@/components/ui/page';
import { holdingsOf } from '@/lib/costs/holdings';
import { formatFor } from '@/lib/i18n/format';
import { parksOf } from '@/lib/owners/parks';
import { turbineName } from '@/lib/register/turbine-name';
import { dueYear } from '@/lib/units/years';
import { BillForm } from './bill-form';
import type { TurbineChoice } from './turbine-picker';

export const generateMetadata = titled((t) => t('tools.split.title'));

export default async function SplitPage(): Promise<ReactNode> {
  const actor = await requireActor('writeCosts');
  const due = dueYear();
  const [t, locale, holdings, parks] = await Promise.all([
    getTranslations(),
    getLocale(),
    holdingsOf(actor, due + 1),
    parksOf(actor, { ownerId: { in: actor.ownerIds } }),
  ]);
  const turbines = holdings.map((holding): TurbineChoice => ({
    gsrn: holding.gsrn,
    name: turbineName(holding, formatFor(locale)) || holding.gsrn,
    about: [holding.gsrn, holding.municipality, holding.ownerName].filter(Boolean).join(' · '),
    years: [...holding.reportedYears, ...holding.missingYears],
  }));

  return (
    <Page
      title={t('tools.split.title')}
      lead={t('tools.split.lead')}
      back={{ href: '/my', label: t('my.title') }}
    >
      {turbines.length < 2 ? (
        <Empty title={t('tools.split.tooFew')} />
      ) : (
        <ClientMessages only={['tools']}>
          <BillForm
            turbines={turbines.toSorted((a, b) => a.gsrn.localeCompare(b.gsrn))}
            parks={parks}
            dueYear={due}
          />
        </ClientMessages>
      )}
    </Page>
  );
}
