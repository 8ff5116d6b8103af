import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SelectField, TextField, type Option } from '@/components/ui/fields';
import { FilterForm } from '@/components/ui/filter-form';
import { SITES, SIZE_CLASSES } from '@/lib/register/classes';
import { STATUSES, type TurbineFilter } from '@/lib/register/search';

interface Props {
  filter: TurbineFilter;
  municipalities: string[];
  makes: string[];
}

export function Filters({ filter, municipalities, makes }: Props): ReactNode {
  const t = useTranslations();
  const asOption = (value: string): Option => ({ value, label: value });
  const select = (
    name: Exclude<keyof TurbineFilter, 'text'>,
    label: string,
    options: Option[],
  ): ReactNode => (
    <SelectField
      name={name}
      label={label}
      options={options}
      blank={t('common.form.all')}
      defaultValue={filter[name]}
    />
  );

  return (
    <FilterForm
      label={t('turbines.search.title')}
      className="grid grid-cols-2 gap-x-4 gap-y-3 md:grid-cols-4 lg:grid-cols-7"
    >
      <TextField
        name="q"
        type="search"
        label={t('turbines.search.text')}
        placeholder={t('turbines.search.placeholder')}
        defaultValue={filter.text}
        className="col-span-2"
      />
      {select('municipality', t('turbines.field.municipality'), municipalities.map(asOption))}
      {select('make', t('turbines.field.make'), makes.map(asOption))}
      {select(
        'size',
        t('turbines.search.size'),
        SIZE_CLASSES.map((value) => ({ value, label: `${value} kW` })),
      )}
      {select(
        'site',
        t('turbines.field.site'),
        SITES.map((value) => ({ value, label: t(`common.site.${value}`) })),
      )}
      {select(
        'status',
        t('turbines.search.status'),
        STATUSES.map((value) => ({ value, label: t(`turbines.status.${value}`) })),
      )}
    </FilterForm>
  );
}
