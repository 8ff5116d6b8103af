import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { useFormat } from '@/components/use-format';
import type { Holding } from '@/lib/costs/holdings';
import type { ReportKey } from '@/lib/costs/report';
import { turbineName } from '@/lib/register/turbine-name';

const MOST_LISTED = 10;

export function Questions({
  questions,
  holdings,
}: {
  questions: ReportKey[];
  holdings: Holding[];
}): ReactNode {
  const t = useTranslations('review.owner');
  const format = useFormat();
  if (questions.length === 0) return null;
  return (
    <Notice tone="warn" title={t('waiting', { count: questions.length })}>
      <ul className="space-y-2">
        {questions.slice(0, MOST_LISTED).map(({ gsrn, year }) => {
          const holding = holdings.find((each) => each.gsrn === gsrn);
          return (
            <li key={gsrn + year}>
              <Link href={`/my/${gsrn}?year=${year}`}>{t('open', { year: String(year) })}</Link>
              <span className="block text-base text-muted">
                {[holding && turbineName(holding, format), gsrn].filter(Boolean).join(' · ')}
              </span>
            </li>
          );
        })}
      </ul>
    </Notice>
  );
}
