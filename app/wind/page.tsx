import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { currentActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { ClientMessages } from '@/components/client-messages';
import { DownloadLinks } from '@/components/downloads';
import { SelectField } from '@/components/ui/fields';
import { FilterForm } from '@/components/ui/filter-form';
import { Details, Empty, Page, Section } from '@/components/ui/page';
import { textOf, type Query } from '@/components/ui/query';
import { can } from '@/lib/access/permissions';
import { formatFor } from '@/lib/i18n/format';
import { NATIONAL, regionNameKey, REGIONS } from '@/lib/register/regions';
import { indexInUse } from '@/lib/wind/index-in-use';
import { InUse, ManageOfficial, Method } from './about';
import { IndexCharts } from './charts';
import { RegionTable } from './region-table';

export const generateMetadata = titled((t) => t('wind.title'));

export default async function WindPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const [t, locale, actor, query, index] = await Promise.all([
    getTranslations(),
    getLocale(),
    currentActor(),
    searchParams,
    indexInUse(),
  ]);
  const manage = can(actor, 'administer') && <ManageOfficial source={index.source} />;
  if (index.values.length === 0) {
    return (
      <Page title={t('wind.title')} lead={t('wind.lead')}>
        <Empty title={t('wind.empty.title')} lead={t('wind.empty.lead')} />
        {manage}
      </Page>
    );
  }

  const yearly = index.values.filter(({ month }) => !month);
  const monthly = index.values.filter(({ month }) => month);
  const years = [...new Set(monthly.map(({ year }) => year))].reverse();
  const year = years.find((known) => String(known) === textOf(query, 'year')) ?? years[0];
  const region = REGIONS.find((known) => String(known) === textOf(query, 'region')) ?? NATIONAL;
  const monthsTitle = t('wind.monthsByRegion', { year: String(year) });

  return (
    <Page
      title={t('wind.title')}
      lead={t('wind.lead')}
      actions={<DownloadLinks label={t('wind.download')} href={(format) => `/wind/wind-index.${format}`} />}
    >
      <InUse {...index} />
      <FilterForm label={t('wind.title')} className="grid max-w-lg grid-cols-[2fr_1fr] gap-4">
        <SelectField
          name="region"
          label={t('wind.area')}
          defaultValue={region || ''}
          blank={t(regionNameKey(NATIONAL))}
          options={REGIONS.map((value) => ({
            value: String(value),
            label: `${value} ${t(regionNameKey(value))}`,
          }))}
        />
        {year && (
          <SelectField
            name="year"
            label={t('common.year')}
            defaultValue={year}
            options={years.map(String).map((value) => ({ value, label: value }))}
          />
        )}
      </FilterForm>
      <ClientMessages only={['charts']}>
        <IndexCharts {...index} region={region} untilYear={year} />
      </ClientMessages>
      <Section id="regions" title={year ? monthsTitle : t('wind.regions')}>
        {year && (
          <RegionTable
            label={monthsTitle}
            periodHeader={t('wind.month')}
            periodOf={({ month }) => (month ? formatFor(locale).monthName(month) : t('wind.wholeYear'))}
            values={[...monthly, ...yearly].filter((value) => value.year === year)}
          />
        )}
        {yearly.length > 0 && (
          <Details title={t('wind.yearsByRegion')} open={!year}>
            <RegionTable
              label={t('wind.yearsByRegion')}
              periodHeader={t('common.year')}
              periodOf={(value) => String(value.year)}
              values={yearly.toReversed()}
            />
          </Details>
        )}
      </Section>
      {index.source === 'own' && <Method />}
      {manage}
    </Page>
  );
}
