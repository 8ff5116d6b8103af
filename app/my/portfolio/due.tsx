import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { useFormat } from '@/components/use-format';
import { lacksProduction } from '@/lib/comparison/portfolio-lines';
import type { HeldYear } from '@/lib/costs/held-years';
import { resultOf } from '@/lib/costs/results';

/** What the owner is asked for. Earlier years are offered one at a time, once the due year is in. */
export function Due({ due, held }: { due: number; held: HeldYear[] }): ReactNode {
  const t = useTranslations('my.due');
  const format = useFormat();
  const ofYear = held.filter((one) => one.year === due);
  const { turbines, closed, soFar } = resultOf(due, ofYear);
  const year = String(due);
  if (turbines === 0) return null;

  if (closed < turbines)
    return (
      <div className="flex flex-wrap items-center justify-between gap-x-8 gap-y-4 rounded bg-brand-wash p-5 sm:p-6">
        <div className="max-w-2xl space-y-1">
          <h2>{t('title', { year, count: turbines - closed })}</h2>
          <p>{soFar?.costOre != null ? t('open', { kr: format.number(soFar.costOre / 100) }) : t('lead')}</p>
        </div>
        <ButtonLink href={`/my/report?year=${due}`} className="text-lg max-sm:w-full">
          {t('report', { year })}
        </ButtonLink>
      </div>
    );

  const unmetered = ofYear.filter(lacksProduction).length;
  if (unmetered > 0)
    return (
      <Notice tone="warn" title={t('noProduction', { year, count: unmetered })}>
        <p>
          {t('noProductionLead')} <Link href={`/my/report?year=${due}`}>{t('addProduction')}</Link>
        </p>
      </Notice>
    );

  const earlier = held.findLast((one) => one.year < due && (one.open || !one.values))?.year;
  return (
    <Notice tone="good" title={t('done', { year })}>
      {earlier && (
        <p>
          {t('earlier')}{' '}
          <Link href={`/my/report?year=${earlier}`}>{t('addEarlier', { year: String(earlier) })}</Link>
        </p>
      )}
    </Notice>
  );
}
