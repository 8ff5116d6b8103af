import { notFound } from 'next/navigation';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { ClientMessages } from '@/components/client-messages';
import { Page } from '@/components/ui/page';
import type { Query } from '@/components/ui/query';
import { formatFor } from '@/lib/i18n/format';
import { investmentsOn } from '@/lib/investments/turbine-investments';
import { likeliest } from '@/lib/investments/write';
import { findTurbine } from '@/lib/register/turbine';
import { turbineName } from '@/lib/register/turbine-name';
import { TurbineTabs } from '../turbine-tabs';
import { InvestmentForm } from './investment-form';

export const generateMetadata = titled((t) => t('investment.title'));

interface Props {
  params: Promise<{ gsrn: string }>;
  searchParams: Promise<Query>;
}

export default async function InvestmentPage({ params, searchParams }: Props): Promise<ReactNode> {
  const actor = await requireActor('writeCosts');
  const [{ gsrn }, query, locale, t] = await Promise.all([
    params,
    searchParams,
    getLocale(),
    getTranslations(),
  ]);
  const turbine = await findTurbine(gsrn);
  if (!turbine) notFound();
  const investors = (await investmentsOn(actor, gsrn)).filter(({ writable }) => writable);
  const investor = query.owner
    ? investors.find(({ ownerId }) => ownerId === query.owner)
    : likeliest(investors);
  if (!investor) notFound();

  return (
    <Page
      title={t('investment.title')}
      lead={
        <>
          {[turbineName(turbine, formatFor(locale)), gsrn, investor.ownerName].filter(Boolean).join(' · ')}
          <span className="block">
            {t('investment.lead')} {t('investment.oneTurbine')}
          </span>
        </>
      }
      back={{ href: `/turbines/${gsrn}#investment`, label: t('investment.back') }}
    >
      <TurbineTabs gsrn={gsrn} />
      <ClientMessages only={['investment']}>
        <InvestmentForm
          key={`${gsrn} ${investor.ownerId} ${locale}`}
          investor={investor}
          capacityKw={turbine.capacityKw}
        />
      </ClientMessages>
    </Page>
  );
}
