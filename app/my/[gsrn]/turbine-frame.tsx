import { notFound, permanentRedirect } from 'next/navigation';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ComponentType, ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { tabHref } from '@/components/results/addresses';
import type { TabProps } from '@/components/results/five-tabs';
import { ButtonLink } from '@/components/ui/button';
import { Page } from '@/components/ui/page';
import { queryWith, type Query } from '@/components/ui/query';
import { turbineSubject } from '@/lib/comparison/subject';
import { formatFor } from '@/lib/i18n/format';
import { turbineName } from '@/lib/register/turbine-name';
import { TurbineTabs } from './turbine-tabs';

export interface TurbinePageProps {
  params: Promise<{ gsrn: string }>;
  searchParams: Promise<Query>;
}

type TurbinePage = (props: TurbinePageProps) => Promise<ReactNode>;

/** Another owner's turbine is not found. */
async function requireTurbine({ params, searchParams }: TurbinePageProps): Promise<TabProps> {
  const actor = await requireActor('readCosts');
  const subject = (await turbineSubject(actor, (await params).gsrn)) ?? notFound();
  return { actor, subject, query: await searchParams };
}

export function turbineTab(Tab: ComponentType<TabProps>): TurbinePage {
  return async function TurbineTab(props) {
    const [tab, t, locale] = await Promise.all([requireTurbine(props), getTranslations('my'), getLocale()]);
    const { id: gsrn, turbines, ownerNames } = tab.subject;
    return (
      <Page
        title={turbineName(turbines[0]!, formatFor(locale)) || gsrn}
        lead={`${gsrn} · ${ownerNames.join(', ')}`}
        back={tab.actor.ownerIds.length > 0 ? { href: '/my', label: t('title') } : undefined}
        actions={
          <ButtonLink look="link" href={`/turbines/${gsrn}`}>
            {t('turbinePage')}
          </ButtonLink>
        }
      >
        <TurbineTabs gsrn={gsrn} />
        <Tab {...tab} />
      </Page>
    );
  };
}

/** For an address of 0.1.0. */
export function movedTo(tab: 'overview' | 'plan' | 'report'): TurbinePage {
  return async (props) => {
    const { subject, query } = await requireTurbine(props);
    permanentRedirect(tabHref(subject, tab) + queryWith(query).replace(/^\?$/, ''));
  };
}
