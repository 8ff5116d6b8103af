import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { YearComparison } from '@/components/comparison/comparison';
import { ButtonLink } from '@/components/ui/button';
import { Section } from '@/components/ui/page';
import { can, type Actor } from '@/lib/access/permissions';
import { yearToShow } from '@/lib/comparison/compare';
import { turbineWithBenchmarks } from '@/lib/comparison/load';

/** Nothing at all to someone who may read none of the turbine's reports. */
export async function ComparisonSection({
  actor,
  gsrn,
}: {
  actor: Actor | null;
  gsrn: string;
}): Promise<ReactNode> {
  const own = actor && can(actor, 'readCosts') && (await turbineWithBenchmarks(actor, gsrn));
  const year = own && yearToShow(own.turbine.years);
  if (!own || !year) return null;
  const t = await getTranslations('comparison.compare');
  return (
    <Section
      id="comparison"
      title={t('title')}
      actions={
        <ButtonLink look="link" href={`/my/${gsrn}/overview`}>
          {t('otherYears')}
        </ButtonLink>
      }
    >
      <YearComparison {...own} year={year} />
    </Section>
  );
}
