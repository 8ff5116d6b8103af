import Link from 'next/link';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { CostTable } from '@/components/cost-grid/cost-table';
import { useColumnLabel } from '@/components/cost-grid/labels';
import { Notes } from '@/components/review/notes';
import { Notice, Tag } from '@/components/ui/notice';
import { useFormat } from '@/components/use-format';
import type { Case } from '@/lib/collection/review/queue';
import type { Field } from '@/lib/costs/grid-cells';
import { describeProblem } from '@/lib/i18n/describe-problem';
import { turbineName } from '@/lib/register/turbine-name';
import { dueYear } from '@/lib/units/years';
import { Decisions, type Place } from './decisions';

function Reasons({ review: { slips, outlier, changed, deleted } }: { review: Case }): ReactNode {
  const t = useTranslations('review.reason');
  const locale = useLocale();
  const format = useFormat();
  const label = useColumnLabel();
  const isFlagged = slips.length > 0 || outlier !== null;
  if (deleted) return <Notice tone="plain" title={t('deleted')} />;
  return (
    <Notice tone={isFlagged ? 'warn' : 'plain'} title={changed ? t('changed') : undefined}>
      {slips.map((slip) => (
        <p key={slip.field}>
          <strong className="font-semibold">{label(slip.field as Field)}:</strong>{' '}
          {describeProblem(slip, locale)}
        </p>
      ))}
      {outlier && (
        <p>
          <strong className="font-semibold">{t('staffOnly')}:</strong>{' '}
          {t('outlier', {
            measure: outlier.measure,
            krPerKw: format.number(outlier.krPerKw),
            median: format.number(outlier.medianKrPerKw),
            reports: outlier.peerReports,
            owners: outlier.peerOwners,
            year: String(dueYear()),
          })}
        </p>
      )}
      {!isFlagged && <p>{t('none')}</p>}
    </Notice>
  );
}

export function CaseCard({ review, place }: { review: Case; place?: Place }): ReactNode {
  const t = useTranslations('review');
  const format = useFormat();
  const { gsrn, year, turbine, stage, notes } = review;
  return (
    <article className="space-y-4 rounded border border-line p-4 sm:p-6">
      <header className="space-y-1">
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <h2 className="text-xl">
            {year} · {(turbine && turbineName(turbine, format)) || gsrn}
          </h2>
          {(stage === 'asked' || stage === 'answered') && <Tag tone="info">{t(`list.${stage}`)}</Tag>}
          {review.excluded && <Tag tone="bad">{t('list.excluded')}</Tag>}
        </div>
        <p className="text-base wrap-anywhere text-muted">
          {review.ownerName} · {gsrn} ·{' '}
          <Link href={`/my/${gsrn}`} prefetch={false}>
            {t('allYears')}
          </Link>
        </p>
      </header>
      <Reasons review={review} />
      {turbine && <CostTable turbine={turbine} markedYear={year} />}
      <Notes notes={notes} />
      <Decisions key={notes.length} review={review} place={place} />
    </article>
  );
}
