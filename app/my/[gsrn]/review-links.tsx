import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ThreadTag } from '@/components/review/year-thread';
import { ButtonLink } from '@/components/ui/button';
import { Section } from '@/components/ui/page';
import type { Thread } from '@/lib/collection/review/questions';
import type { TurbineWithCosts } from '@/lib/costs/turbine-costs';

/** For staff: the way to ask about or exclude any reported year. */
export function ReviewLinks({
  turbine,
  threads,
}: {
  turbine: TurbineWithCosts;
  threads: Thread[];
}): ReactNode {
  const t = useTranslations('review.years');
  const reported = turbine.years.filter(({ values, open }) => values && !open);
  if (reported.length === 0) return null;
  return (
    <Section title={t('title')} lead={t('lead')}>
      <div className="flex flex-wrap gap-2">
        {reported.map(({ year }) => {
          const thread = threads.find((each) => each.year === year);
          return (
            <ButtonLink
              key={year}
              look="secondary"
              href={`/analysis/review/${turbine.gsrn}/${year}`}
              prefetch={false}
            >
              {year} {thread && <ThreadTag thread={thread} />}
            </ButtonLink>
          );
        })}
      </div>
    </Section>
  );
}
