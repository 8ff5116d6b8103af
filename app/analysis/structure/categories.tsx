import { range } from 'd3-array';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { SelectField } from '@/components/ui/fields';
import { FilterForm } from '@/components/ui/filter-form';
import { textOf } from '@/components/ui/query';
import { CATEGORIES } from '@/lib/costs/report';
import type { View } from '../_shared/analysis-page';
import { ChartGrid } from '../_shared/chart-grid';
import { axisOf } from '../_shared/group-series';
import { wording } from '../_shared/levels';
import { structureOf } from './data';
import { LevelChart, moneyScale } from './level-chart';

const CHOICES = ['capacity', 'sharesFrom', 'sharesTo'];
const OLDEST_AGE = 40;

/** The split into categories: by age for one capacity, and as shares at some ages. */
export async function Categories({ view }: { view: View }): Promise<ReactNode> {
  const t = await getTranslations('structure');
  const common = await getTranslations('common');
  const { format, sampleText } = await wording();
  const { kinds, capacityKw, byAge, ages, shares } = await structureOf(view);
  const ageOptions = range(Math.max(OLDEST_AGE, ages.to) + 1).map((value) => ({
    value,
    label: String(value),
  }));
  const [sample] = shares.repair;

  return (
    <>
      <FilterForm label={t('categories.choices')} className="flex flex-wrap items-end gap-x-4 gap-y-3">
        {Object.keys(view.query)
          .filter((name) => !CHOICES.includes(name))
          .map((name) => (
            <input key={name} type="hidden" name={name} value={textOf(view.query, name)} />
          ))}
        <SelectField
          name="capacity"
          label={t('kinds.capacity.axis')}
          defaultValue={capacityKw}
          options={kinds.krPerKw.capacity.map(({ key }) => ({
            value: Number(key),
            label: `${format.upTo(Number(key), 2)} kW`,
          }))}
        />
        <SelectField
          name="sharesFrom"
          label={t('shares.from')}
          defaultValue={ages.from}
          options={ageOptions}
        />
        <SelectField name="sharesTo" label={t('shares.to')} defaultValue={ages.to} options={ageOptions} />
      </FilterForm>
      <ChartGrid>
        <LevelChart
          title={t('categories.chart', { capacity: format.upTo(capacityKw, 2) })}
          note={t('categories.note')}
          scale={moneyScale(view, 'krPerKw')}
          axis={{ label: t('age'), keys: axisOf(byAge.total, ({ key }) => key) }}
          series={[
            ...CATEGORIES.map((category) => ({
              label: common(`category.${category}`),
              colour: category,
              levels: byAge[category],
            })),
            { label: common('total'), kind: 'points', colour: 'ink', levels: byAge.total },
          ]}
          stacked
          sharedSample
        />
        <LevelChart
          title={t('shares.chart', ages)}
          scale={{
            unit: t('shares.unit'),
            subtitle: view.pricesLabel,
            decimals: 1,
            convert: (share) => 100 * share,
          }}
          axis={{
            label: t('shares.axis'),
            keys: CATEGORIES.map((category) => common(`category.${category}`)),
          }}
          series={[
            {
              label: t('shares.share'),
              colour: 'sky',
              levels: CATEGORIES.flatMap((category) =>
                shares[category].map((level) => ({ ...level, key: common(`category.${category}`) })),
              ),
            },
          ]}
          sample={sample && sampleText(sample)}
          horizontal
        />
      </ChartGrid>
    </>
  );
}
