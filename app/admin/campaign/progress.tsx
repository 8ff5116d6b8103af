import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { queryWith } from '@/components/ui/query';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import {
  ASKED_STATUSES,
  countWith,
  DATA_STATUSES,
  type AskedStatus,
  type DataStatus,
  type Tally,
} from '@/lib/collection/campaign/statuses';

export function Progress({ tallies, year }: { tallies: Tally[]; year: number }): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const done = countWith(tallies, { data: 'in' });
  const missing = countWith(tallies, { isMissing: true });
  const expected = done + missing;

  function countLink(asked?: AskedStatus, data?: DataStatus): ReactNode {
    const count = countWith(tallies, { asked, data });
    if (count === 0) return <span className="text-muted">0</span>;
    return (
      <Link href={`${queryWith({}, { year, asked, data })}#turbines`} prefetch={false}>
        {format.number(count)}
      </Link>
    );
  }

  return (
    <div className="grid items-start gap-x-12 gap-y-6 lg:grid-cols-[2fr_3fr]">
      <div className="space-y-3">
        <h2>{t('campaign.progress.summary', { done, expected })}</h2>
        <progress
          aria-label={t('campaign.progress.title')}
          value={done}
          max={expected || 1}
          className="block h-3 w-full appearance-none overflow-hidden rounded bg-line [&::-moz-progress-bar]:bg-good [&::-webkit-progress-bar]:bg-line [&::-webkit-progress-value]:bg-good"
        />
        {missing > 0 && (
          <Link
            href={`?year=${year}&missing=on#turbines`}
            prefetch={false}
            className="inline-block font-semibold"
          >
            {t('campaign.progress.missing', { count: missing })}
          </Link>
        )}
        <p className="text-base text-muted">{t('campaign.progress.about')}</p>
      </div>
      <Table
        label={t('campaign.progress.counts')}
        rows={ASKED_STATUSES}
        columns={[
          {
            header: t('campaign.askedLabel'),
            cell: (asked) => t(`campaign.asked.${asked}`),
            footer: t('common.total'),
          },
          ...[...DATA_STATUSES, undefined].map((data) => ({
            header: data ? t(`campaign.data.${data}`, { year: String(year) }) : t('common.total'),
            cell: (asked: AskedStatus) => countLink(asked, data),
            footer: countLink(undefined, data),
            numeric: true,
          })),
        ]}
      />
    </div>
  );
}
