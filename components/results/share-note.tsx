import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { heldIn, type Subject } from '@/lib/comparison/subject';
import { tabHref } from './addresses';

/** Says so where a turbine's year is a share. */
export function ShareNote({ subject, year }: { subject: Subject; year: number }): ReactNode {
  const t = useTranslations('results.share');
  const share = subject.kind === 'turbine' && heldIn(subject, year)[0]?.share;
  if (!share) return null;
  const park = subject.parks.find(({ id }) => id === share.sharedIn);
  return (
    <p className="text-base">
      {park
        ? t.rich('ofPark', {
            name: park.name,
            park: (name) => (
              <Link href={tabHref({ kind: 'park', id: park.id }, 'overview', year)}>{name}</Link>
            ),
          })
        : t('ofSeveral')}
    </p>
  );
}
