import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { HealthTag } from '@/components/health-tag';
import { ButtonLink } from '@/components/ui/button';
import { Tag } from '@/components/ui/notice';
import { useFormat } from '@/components/use-format';
import type { Holding } from '@/lib/costs/holdings';
import { turbineName } from '@/lib/register/turbine-name';
import { yearRanges } from '@/lib/units/years';
import type { Verdict } from '@/lib/wind/health';

export function HoldingList({
  holdings,
  verdicts,
  showsOwner,
}: {
  holdings: Holding[];
  verdicts: Map<string, Verdict>;
  showsOwner: boolean;
}): ReactNode {
  const t = useTranslations('my');
  const format = useFormat();
  return (
    <ul aria-label={t('title')} className="border-t border-line">
      {holdings.map((holding) => {
        const { gsrn, ownerId, ownerName, model, reportedYears, missingYears } = holding;
        const latestMissing = missingYears.at(-1);
        return (
          <li
            key={`${gsrn} ${ownerId}`}
            className="grid items-center gap-x-8 gap-y-2 border-b border-line py-3 md:grid-cols-[3fr_2fr_9rem]"
          >
            <div className="min-w-0">
              <Link href={`/my/${gsrn}`} prefetch={false} className="font-semibold">
                {turbineName(holding, format) || gsrn}
              </Link>
              <HealthTag gsrn={gsrn} verdict={verdicts.get(gsrn)} />
              <p className="text-base wrap-break-word text-muted">
                {[gsrn, model, showsOwner && ownerName].filter(Boolean).join(' · ')}
              </p>
            </div>
            <div className="text-base">
              {latestMissing && (
                <p className="font-semibold text-warn">{t('missing', { years: yearRanges(missingYears) })}</p>
              )}
              {reportedYears.length > 0 && (
                <p className="text-muted">{t('reported', { years: yearRanges(reportedYears) })}</p>
              )}
            </div>
            <div className="md:text-right">
              {latestMissing ? (
                <ButtonLink look="link" prefetch={false} href={`/my/${gsrn}?year=${latestMissing}`}>
                  {t('fillIn', { year: String(latestMissing) })}
                </ButtonLink>
              ) : (
                <Tag tone="good">{t('complete')}</Tag>
              )}
            </div>
          </li>
        );
      })}
    </ul>
  );
}
