import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { NamedTurbine } from '@/lib/collection/joining/turbines';

/** A link to each turbine's paper form. */
export function FormLinks({ turbines }: { turbines: NamedTurbine[] }): ReactNode {
  const t = useTranslations('joining');
  return (
    <ul className="space-y-2">
      {turbines.map(({ gsrn, name }) => (
        <li key={gsrn}>
          <Link href={`/turbines/${gsrn}/form`} prefetch={false}>
            {t('formFor', { name })}
            <span className="block text-sm">{gsrn}</span>
          </Link>
        </li>
      ))}
    </ul>
  );
}
