import { notFound } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { ButtonLink } from '@/components/ui/button';
import { Empty, Page } from '@/components/ui/page';
import type { Query } from '@/components/ui/query';
import { useFormat } from '@/components/use-format';
import type { Actor } from '@/lib/access/permissions';
import { turbineWithBenchmarks } from '@/lib/comparison/load';
import type { OwnTurbine, Benchmarks } from '@/lib/comparison/own-turbine';
import { turbineName } from '@/lib/register/turbine-name';
import { TurbineTabs } from './turbine-tabs';

export interface TurbinePageProps {
  params: Promise<{ gsrn: string }>;
  searchParams: Promise<Query>;
}

/** Another owner's turbine is not found. */
export async function requireOwnTurbine({
  params,
}: TurbinePageProps): Promise<{ actor: Actor; turbine: OwnTurbine; benchmarks: Benchmarks }> {
  const actor = await requireActor('readCosts');
  return { actor, ...((await turbineWithBenchmarks(actor, (await params).gsrn)) ?? notFound()) };
}

interface FrameProps {
  actor: Actor;
  turbine: OwnTurbine;
  children?: ReactNode;
}

export function TurbineFrame({ actor, turbine, children }: FrameProps): ReactNode {
  const t = useTranslations('my');
  return (
    <Page
      title={turbineName(turbine, useFormat()) || turbine.gsrn}
      lead={turbine.gsrn}
      back={actor.ownerIds.length > 0 ? { href: '/my', label: t('title') } : undefined}
      actions={
        <ButtonLink look="link" href={`/turbines/${turbine.gsrn}`}>
          {t('turbinePage')}
        </ButtonLink>
      }
    >
      <TurbineTabs actor={actor} gsrn={turbine.gsrn} />
      {children}
    </Page>
  );
}

export function NothingReported({ href }: { href: string }): ReactNode {
  const t = useTranslations();
  return (
    <Empty
      title={t('comparison.compare.empty')}
      actions={<ButtonLink href={href}>{t('grid.report')}</ButtonLink>}
    />
  );
}
