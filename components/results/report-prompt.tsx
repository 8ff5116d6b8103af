import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/page';
import { can } from '@/lib/access/permissions';
import { heldIn, type Subject } from '@/lib/comparison/subject';
import { resultOf } from '@/lib/costs/results';
import { dueYear } from '@/lib/units/years';
import { tabHref, yearFormHref } from './addresses';
import type { TabProps } from './five-tabs';

type Props = Pick<TabProps, 'actor' | 'subject'>;

/** A turbine that was in a park that year is reported with the park. */
export function formHrefOf(subject: Subject, year: number): string {
  const parkId = heldIn(subject, year)[0]?.parkId;
  return yearFormHref(parkId ? { kind: 'park', id: parkId } : subject, year);
}

/** Nothing for a year that is closed, not held or not over. */
export function ReportButton({ actor, subject, year }: Props & { year: number }): ReactNode {
  const t = useTranslations('results.overview');
  const { status, turbines } = resultOf(year, heldIn(subject, year));
  if (!can(actor, 'writeCosts') || turbines === 0 || status === 'closed' || year > dueYear()) return null;
  return (
    <ButtonLink href={formHrefOf(subject, year)}>
      {t(status === 'missing' ? 'report' : 'finish', { year: String(year) })}
    </ButtonLink>
  );
}

export function NothingClosed({ actor, subject }: Props): ReactNode {
  const t = useTranslations('results');
  const year = subject.held.findLast((held) => held.year <= dueYear())?.year;
  const action = year ? (
    <ReportButton actor={actor} subject={subject} year={year} />
  ) : (
    <ButtonLink href={tabHref(subject, 'accounts')}>{t('tabs.accounts')}</ButtonLink>
  );
  return (
    <Empty
      title={t('empty.title')}
      {...(can(actor, 'writeCosts') && { lead: t('empty.lead'), actions: action })}
    />
  );
}
