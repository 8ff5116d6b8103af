import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SelectField, type Option } from '@/components/ui/fields';
import { FilterForm } from '@/components/ui/filter-form';
import { useFormat } from '@/components/use-format';
import { SITES, SIZE_CLASSES } from '@/lib/register/classes';
import { AGE_BANDS, type Cell } from '@/lib/releases/grid';
import type { ReleaseEntry } from '@/lib/releases/published';

interface Props {
  selection: Partial<Cell>;
  releases: ReleaseEntry[];
  releaseId?: number;
}

export function Filters({ selection, releases, releaseId }: Props): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const select = (name: keyof Cell, options: Option[]): ReactNode => (
    <SelectField
      name={name}
      label={t(`benchmarks.${name}`)}
      blank={t('common.form.all')}
      options={options}
      defaultValue={selection[name]}
    />
  );
  return (
    <FilterForm
      label={t('benchmarks.title')}
      className="grid grid-cols-2 gap-x-4 gap-y-3 rounded bg-wash p-4 md:grid-cols-4"
    >
      {select(
        'site',
        SITES.map((value) => ({ value, label: t(`common.site.${value}`) })),
      )}
      {select(
        'size',
        SIZE_CLASSES.map((value) => ({ value, label: `${value} kW` })),
      )}
      {select(
        'ageBand',
        AGE_BANDS.map((value) => ({ value, label: t('benchmarks.years', { band: value }) })),
      )}
      {releases.length > 1 && (
        <SelectField
          name="release"
          label={t('benchmarks.release')}
          blank={t('benchmarks.latest')}
          defaultValue={releaseId}
          options={releases.map(({ id, publishedAt }) => ({
            value: id,
            label: `${id} · ${format.dateTime(publishedAt)}`,
          }))}
        />
      )}
    </FilterForm>
  );
}
