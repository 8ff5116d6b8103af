import { notFound } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ComponentType, ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { FiveTabs, type TabProps } from '@/components/results/five-tabs';
import { Page } from '@/components/ui/page';
import type { Query } from '@/components/ui/query';
import type { Actor } from '@/lib/access/permissions';
import { parkSubject } from '@/lib/comparison/subject';
import { parksOf, type Park } from '@/lib/owners/parks';

export interface ParkPageProps {
  params: Promise<{ id: string }>;
  searchParams: Promise<Query>;
}

/** Another owner's park is not found. */
export async function requirePark({ params }: ParkPageProps): Promise<{ actor: Actor; park: Park }> {
  const actor = await requireActor('readCosts');
  const [park] = await parksOf(actor, { id: (await params).id });
  return { actor, park: park ?? notFound() };
}

interface FrameProps {
  actor: Actor;
  park: Park;
  actions?: ReactNode;
  children?: ReactNode;
}

export function ParkFrame({ actor, park, actions, children }: FrameProps): ReactNode {
  const t = useTranslations();
  return (
    <Page
      title={park.name}
      lead={t('results.turbinesToday', { count: park.gsrns.length })}
      back={actor.ownerIds.length > 0 ? { href: '/my', label: t('my.title') } : undefined}
      actions={actions}
    >
      <FiveTabs kind="park" id={park.id} />
      {children}
    </Page>
  );
}

export function parkTab(Tab: ComponentType<TabProps>): (props: ParkPageProps) => Promise<ReactNode> {
  return async function ParkTab(props) {
    const { actor, park } = await requirePark(props);
    return (
      <ParkFrame actor={actor} park={park}>
        <Tab actor={actor} subject={await parkSubject(actor, park)} query={await props.searchParams} />
      </ParkFrame>
    );
  };
}
