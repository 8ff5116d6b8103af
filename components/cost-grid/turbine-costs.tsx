import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Section } from '@/components/ui/page';
import { can, type Actor } from '@/lib/access/permissions';
import { isPublicYear, publicOwnersOf } from '@/lib/access/public-turbines';
import { turbineWithCosts } from '@/lib/costs/turbine-costs';
import { yearRanges } from '@/lib/units/years';
import { CategoryCharts } from './category-charts';
import { CostTable } from './cost-table';

/** A section for the turbine's page. It is nothing at all to someone who may see no year. */
export async function TurbineCosts({
  actor,
  gsrn,
}: {
  actor: Actor | null;
  gsrn: string;
}): Promise<ReactNode> {
  const turbine = await turbineWithCosts(actor, gsrn, { withPublic: true });
  if (!turbine) return null;
  const t = await getTranslations('grid');
  const writes = can(actor, 'writeCosts');
  const openings = await publicOwnersOf(gsrn);
  const openYears = turbine.years
    .filter(({ ownerId = '', year }) => isPublicYear(openings, ownerId, year))
    .map(({ year }) => year);
  return (
    <Section
      id="costs"
      title={t('title')}
      lead={t(
        openYears.length === 0
          ? 'private'
          : openYears.length === turbine.years.length
            ? 'opened'
            : 'partlyOpened',
        { years: yearRanges(openYears) },
      )}
      actions={
        turbine.isOwn && (
          <ButtonLink href={`/my/${gsrn}`} look={writes ? 'primary' : 'secondary'}>
            {writes ? t('report') : t('history.title')}
          </ButtonLink>
        )
      }
    >
      <CategoryCharts turbine={turbine} />
      <CostTable turbine={turbine} />
    </Section>
  );
}
