import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { tabHref } from '@/components/results/addresses';
import { Notice } from '@/components/ui/notice';
import type { CostYear } from '@/lib/costs/turbine-costs';
import type { Park } from '@/lib/owners/parks';
import { yearRanges } from '@/lib/units/years';

/** Says which years are shares, and leads to the parks that they came from, where those still exist. */
export function ShareNotice({ years, parks }: { years: CostYear[]; parks: Park[] }): ReactNode {
  const t = useTranslations('grid');
  const shared = years.filter(({ share }) => share);
  if (shared.length === 0) return null;
  return (
    <Notice>
      <p className="text-base">
        {t('shares', { years: yearRanges(shared.map(({ year }) => year)) })}{' '}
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
