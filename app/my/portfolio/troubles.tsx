import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Section } from '@/components/ui/page';
import { queryWith, type Query } from '@/components/ui/query';
import { useFormat } from '@/components/use-format';
import { roundedKr } from '@/lib/comparison/compare';
import { isLosing, TROUBLES, worstOf, type Line, type Trouble } from '@/lib/comparison/portfolio-lines';
import { overviewOf } from './addresses';

const MOST_LISTED = 3;

/** The worst few of each trouble. `query` has the year and the owner. */
export function Troubles({ lines, query }: { lines: Line[]; query: Query }): ReactNode {
  const t = useTranslations('portfolio');
  const format = useFormat();
  const found = TROUBLES.map((trouble) => ({ trouble, worst: worstOf(lines, trouble) })).filter(
    ({ worst }) => worst.length > 0,
  );
  if (found.length === 0) return null;

  function howBad({ troubles, verdict, members }: Line, trouble: Trouble): string {
    if (trouble === 'above') return t('troubles.above', { kr: format.number(roundedKr(troubles.above)) });
    if (trouble === 'loss') return t('troubles.loss', { kr: format.number(troubles.loss) });
    if (!isLosing({ verdict })) return t('troubles.losing', { count: troubles.losing, all: members.length });
    return t(verdict?.kind === 'stopped' ? 'troubles.stopped' : 'troubles.behind');
  }

  return (
    <Section title={t('troubles.title')}>
      <div className="grid gap-x-8 gap-y-5 md:grid-cols-3">
        {found.map(({ trouble, worst }) => (
          <div key={trouble} className="min-w-0 space-y-2 border-l-4 border-warn pl-4">
            <h3 className="font-sans text-base font-semibold">{t(`filters.${trouble}`)}</h3>
            <ul className="space-y-2 text-base">
              {worst.slice(0, MOST_LISTED).map((line) => (
                <li key={line.key} className="wrap-break-word">
                  <Link href={overviewOf(line)} prefetch={false}>
                    {line.name}
                    {!line.parkId && ` (…${line.members[0]!.holding.gsrn.slice(-5)})`}
                  </Link>
                  <span className="block text-muted">{howBad(line, trouble)}</span>
                </li>
              ))}
            </ul>
            {worst.length > MOST_LISTED && (
              <Link
                href={`${queryWith(query, { show: trouble, sort: trouble === 'loss' ? 'result' : undefined })}#list`}
                prefetch={false}
                className="inline-block text-base"
              >
                {t('troubles.all', { count: worst.length })}
              </Link>
            )}
          </div>
        ))}
      </div>
    </Section>
  );
}
