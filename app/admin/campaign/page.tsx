import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { Choice, SelectField, TextField } from '@/components/ui/fields';
import { FilterForm } from '@/components/ui/filter-form';
import { Section } from '@/components/ui/page';
import { choiceOf, pageNumberOf, textOf } from '@/components/ui/query';
import { campaignTallies, listStandings } from '@/lib/collection/campaign/standing';
import { ASKED_STATUSES, DATA_STATUSES } from '@/lib/collection/campaign/statuses';
import { CampaignFrame, campaignRequest, type CampaignProps } from './frame';
import { Progress } from './progress';
import { TurbineList } from './turbine-list';

export const generateMetadata = titled((t) => t('admin.tabs.campaign'));

export default async function CampaignPage(props: CampaignProps): Promise<ReactNode> {
  const { actor, query, year } = await campaignRequest(props);
  const filter = {
    text: textOf(query, 'q').trim(),
    asked: choiceOf(query, 'asked', ASKED_STATUSES),
    data: choiceOf(query, 'data', DATA_STATUSES),
    onlyMissing: Boolean(textOf(query, 'missing')),
    ownerId: textOf(query, 'owner'),
  };
  const [tallies, list, t] = await Promise.all([
    campaignTallies(actor, year),
    listStandings(actor, year, filter, pageNumberOf(query)),
    getTranslations(),
  ]);

  return (
    <CampaignFrame year={year}>
      <Progress tallies={tallies} year={year} />
      <Section id="turbines" title={t('campaign.list.count', { count: list.total })}>
        <FilterForm
          label={t('campaign.tabs.turbines')}
          className="grid items-end gap-4 sm:grid-cols-2 lg:grid-cols-4"
        >
          <input type="hidden" name="year" value={year} />
          <TextField name="q" type="search" label={t('campaign.list.search')} defaultValue={filter.text} />
          <SelectField
            name="asked"
            label={t('campaign.askedLabel')}
            blank={t('common.form.all')}
            options={ASKED_STATUSES.map((value) => ({ value, label: t(`campaign.asked.${value}`) }))}
            defaultValue={filter.asked}
          />
          <SelectField
            name="data"
            label={t('campaign.dataLabel')}
            blank={t('common.form.all')}
            options={DATA_STATUSES.map((value) => ({
              value,
              label: t(`campaign.data.${value}`, { year: String(year) }),
            }))}
            defaultValue={filter.data}
          />
          <div className="pb-2">
            <Choice
              name="missing"
              label={t('campaign.list.onlyMissing')}
              defaultChecked={filter.onlyMissing}
            />
          </div>
        </FilterForm>
        <TurbineList list={list} year={year} query={query} />
      </Section>
    </CampaignFrame>
  );
}
