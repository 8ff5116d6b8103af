import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import type { ComparedYear } from '@/lib/comparison/added-up';
import type { OwnTurbine } from '@/lib/comparison/own-turbine';
import { Findings } from './findings';

/** What an owner gets back for a year just saved. */
export function YearSummary(props: ComparedYear & { turbine: OwnTurbine }): ReactNode {
  const t = useTranslations('comparison.compare');
  return (
    <div className="space-y-1">
      <Findings {...props} />
      <ButtonLink look="link" prefetch={false} href={`/my/${props.turbine.gsrn}/overview?year=${props.year}`}>
        {t('more')}
      </ButtonLink>
    </div>
  );
}
