import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SelectField, TextField } from '@/components/ui/fields';
import { FilterForm } from '@/components/ui/filter-form';
import { FILTERS, ORDERS, type LineChoice } from '@/lib/comparison/portfolio-lines';

/** The parameters that another form on the page has set. */
export function Kept({ values }: { values: Record<string, string | undefined> }): ReactNode {
  return Object.entries(values).map(
    ([name, value]) => value && <input key={name} type="hidden" name={name} value={value} />,
  );
}

interface LineFiltersProps {
  choice: LineChoice;
  hasParks: boolean;
  kept: Record<string, string | undefined>;
}

export function LineFilters({ choice, hasParks, kept }: LineFiltersProps): ReactNode {
  const t = useTranslations('portfolio');
  return (
    <FilterForm label={t('search')} className="grid grid-cols-2 items-end gap-4 lg:flex lg:*:flex-1">
      <TextField
        name="q"
        type="search"
        label={t('search')}
        defaultValue={choice.search}
        className={hasParks ? 'max-sm:col-span-2' : 'col-span-2'}
      />
      <SelectField
        name="show"
        label={t('show')}
        blank={t('filters.all')}
        options={FILTERS.map((value) => ({ value, label: t(`filters.${value}`) }))}
        defaultValue={choice.filter}
      />
      <SelectField
        name="sort"
        label={t('sort')}
        options={ORDERS.map((value) => ({ value, label: t(`orders.${value}`) }))}
        defaultValue={choice.order}
      />
      {hasParks && (
        <SelectField
          name="by"
          label={t('by.label')}
          blank={t('by.park')}
          options={[{ value: 'turbine', label: t('by.turbine') }]}
          defaultValue={choice.byTurbine ? 'turbine' : ''}
          className="max-sm:col-span-2"
        />
      )}
      <Kept values={kept} />
    </FilterForm>
  );
}
