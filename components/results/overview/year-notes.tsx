import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { can } from '@/lib/access/permissions';
import { heldIn } from '@/lib/comparison/subject';
import type { YearResult } from '@/lib/costs/results';
import { dueYear } from '@/lib/units/years';
import type { TabProps } from '../five-tabs';
import { formHrefOf } from '../report-prompt';

/** Where the year's production comes from, and what the owner could add. */
export function YearNotes({
  actor,
  subject,
  result,
}: Omit<TabProps, 'query'> & { result: YearResult }): ReactNode {
  const t = useTranslations('results.overview');
  const { year, turbines, closed, withIncome, withProduction } = result;
  if (closed === 0) return null;
  const mayAdd = can(actor, 'writeCosts') && year <= dueYear();
  const href = formHrefOf(subject, year);
  const own = heldIn(subject, year).filter(({ values }) => values?.productionKwh != null).length;
  return (
    <>
      {withProduction < turbines && (
        <Notice tone={mayAdd ? 'warn' : 'plain'}>
          <p>
            {t(subject.kind === 'park' ? 'askProduction' : 'askOwnProduction', {
              year: String(year),
              count: turbines - withProduction,
            })}{' '}
            {mayAdd && <Link href={href}>{t('addProduction')}</Link>}
          </p>
        </Notice>
      )}
      {mayAdd && withIncome === 0 && (
        <p className="max-w-3xl text-base">
          {t('askIncome')} <Link href={href}>{t('addIncome')}</Link>
        </p>
      )}
      {withProduction > 0 && (
        <p className="text-sm text-muted">
          {t(`source.${own === 0 ? 'register' : own < withProduction ? 'both' : 'own'}`)}
        </p>
      )}
    </>
  );
}
