import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Findings, type YearOfTurbine } from './findings';

/** What an owner gets back for a year just saved. */
export function YearSummary(props: YearOfTurbine): ReactNode {
  const t = useTranslations('comparison.compare');
  return (
    <div className="space-y-1">
      <Findings {...props} />
      <ButtonLink
        look="link"
        prefetch={false}
        href={`/my/${props.turbine.gsrn}/comparison?year=${props.year}`}
      >
        {t('more')}
      </ButtonLink>
    </div>
  );
}
