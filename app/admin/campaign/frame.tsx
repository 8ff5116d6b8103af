import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { SelectField } from '@/components/ui/fields';
import { FilterForm } from '@/components/ui/filter-form';
import { Page } from '@/components/ui/page';
import { choiceOf, type Query } from '@/components/ui/query';
import { Tabs } from '@/components/ui/tabs';
import type { Actor } from '@/lib/access/permissions';
import { dueYear } from '@/lib/units/years';

export interface CampaignProps {
  searchParams: Promise<Query>;
}

const YEARS_OFFERED = 30;
const SUBPAGES = ['owners', 'cells', 'reminders'] as const;

/** From the running year and back. */
const campaignYears = (): string[] =>
  Array.from({ length: YEARS_OFFERED }, (_, index) => String(dueYear() + 1 - index));

export async function campaignRequest({
  searchParams,
}: CampaignProps): Promise<{ actor: Actor; query: Query; year: number }> {
  const actor = await requireActor('administer');
  const query = await searchParams;
  return { actor, query, year: Number(choiceOf(query, 'year', campaignYears()) ?? dueYear()) };
}

export function CampaignFrame({ year, children }: { year: number; children: ReactNode }): ReactNode {
  const t = useTranslations();
  const title = t('campaign.title', { year: String(year) });
  return (
    <Page
      title={title}
      actions={
        <FilterForm label={t('common.year')}>
          <SelectField
            name="year"
            label={t('common.year')}
            options={campaignYears().map((value) => ({ value, label: value }))}
            defaultValue={year}
            className="flex items-baseline gap-3"
          />
        </FilterForm>
      }
    >
      <Tabs
        label={title}
        keepsQuery={['year']}
        className="-mt-6 mb-8 border-b border-line"
        tabs={[
          { href: '/admin/campaign', label: t('campaign.tabs.turbines') },
          ...SUBPAGES.map((page) => ({ href: `/admin/campaign/${page}`, label: t(`campaign.tabs.${page}`) })),
        ]}
      />
      {children}
    </Page>
  );
}
