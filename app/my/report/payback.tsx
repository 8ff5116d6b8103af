import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Findings } from '@/components/comparison/findings';
import { tabHref } from '@/components/results/addresses';
import { ResultFigures } from '@/components/results/result-figures';
import { ButtonLink } from '@/components/ui/button';
import type { ComparedYear } from '@/lib/comparison/added-up';
import { resultOf } from '@/lib/costs/results';
import type { YearEntry } from '@/lib/costs/year-entries';

/** What an owner gets back for the year just saved. */
export function Payback({ entry, compared }: { entry: YearEntry; compared: ComparedYear }): ReactNode {
  const t = useTranslations('yearForm');
  return (
    <>
      <ResultFigures result={resultOf(entry.year, entry.members)} />
      <Findings {...compared} />
      <ButtonLink
        look="secondary"
        className="mr-5"
        prefetch={false}
        href={tabHref(entry, 'overview', entry.year)}
      >
        {t('toOverview')}
      </ButtonLink>
    </>
  );
}
