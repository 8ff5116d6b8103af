import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Details } from '@/components/ui/page';

/** Other years are an offer, so they are folded away and nothing marks them as missing. */
export function YearLinks({ years, hrefOf }: { years: number[]; hrefOf(year: number): string }): ReactNode {
  const t = useTranslations('yearForm.otherYears');
  if (years.length === 0) return null;
  return (
    <Details title={t('title')}>
      <p className="text-base text-muted">{t('lead')}</p>
      <p className="flex max-w-2xl flex-wrap gap-x-5 gap-y-2">
        {years
          .toSorted((a, b) => b - a)
          .map((year) => (
            <Link key={year} href={hrefOf(year)} prefetch={false}>
              {year}
            </Link>
          ))}
      </p>
    </Details>
  );
}
