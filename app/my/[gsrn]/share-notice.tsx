import Link from 'next/link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { tabHref } from '@/components/results/addresses';
import { Notice } from '@/components/ui/notice';
import { can } from '@/lib/access/permissions';
import type { CostYear } from '@/lib/costs/turbine-costs';
import type { Park } from '@/lib/owners/parks';
import { yearRanges } from '@/lib/units/years';

/** Says which years are shares, and leads to the parks that they came from, where those still exist. */
export async function ShareNotice({
  years,
  parks,
}: {
  years: CostYear[];
  parks: Park[];
}): Promise<ReactNode> {
  const shared = years.filter(({ share }) => share);
  if (shared.length === 0) return null;
  const [t, actor] = await Promise.all([getTranslations('grid'), requireActor('readCosts')]);
  return (
    <Notice>
      <p className="text-base">
        {t('shares', { years: yearRanges(shared.map(({ year }) => year)) })}{' '}
        {can(actor, 'writeCosts') && `${t('changesShare')} `}
        {parks
          .filter(({ id }) => shared.some(({ share }) => share?.sharedIn === id))
          .map(({ id, name }) => (
            <Link key={id} href={tabHref({ kind: 'park', id }, 'accounts')} className="mr-3">
              {t('toPark', { name })}
            </Link>
          ))}
      </p>
    </Notice>
  );
}
