import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SelectField, TextField, type Option } from '@/components/ui/fields';
import { FilterForm } from '@/components/ui/filter-form';
import { FoldedOnPhone } from '@/components/ui/folded-on-phone';
import type { Query } from '@/components/ui/query';
import { SITES, SIZE_CLASSES } from '@/lib/register/classes';
import type { FilterChoices } from '@/lib/register/filter-choices';
import { STATUSES } from '@/lib/register/search';
import { filterOf, orderOf, ORDERS, sortParameter } from './search-query';

interface Props {
  query: Query;
  choices: FilterChoices;
  /** Offers the order on a phone, where the list has no room for all its headers. */
  sortable: boolean;
}

export function Filters({ query, choices: { municipalities, makes }, sortable }: Props): ReactNode {
  const t = useTranslations('turbines');
  const common = useTranslations('common');
  const { text, ...chosen } = filterOf(query);
  const order = orderOf(query);

  function select(name: keyof typeof chosen, label: string, options: Option[]): ReactNode {
    const value = chosen[name];
    // An address can name a value that no turbine has. The field must still show what is in force.
    const stray = value && !options.some((option) => option.value === value) ? [{ value, label: value }] : [];
    return (
      <SelectField
        name={name}
        label={label}
        options={[...stray, ...options]}
        blank={common('form.all')}
        defaultValue={value}
      />
    );
  }

  return (
    <FilterForm label={t('search.title')} className="grid gap-x-4 gap-y-3 lg:grid-cols-[2fr_5fr]">
      <TextField
        name="q"
        type="search"
        autoComplete="off"
        label={t('search.text')}
        placeholder={t('search.placeholder')}
        defaultValue={text}
      />
      <FoldedOnPhone label={t('search.filters', { inUse: Object.values(chosen).filter(Boolean).length })}>
        <div className="grid grid-cols-2 gap-x-4 gap-y-3 md:grid-cols-5">
          {select(
            'municipality',
            t('field.municipality'),
            municipalities.map(({ key, name }) => ({ value: key, label: name })),
          )}
          {select(
            'make',
            t('field.make'),
            makes.map((value) => ({ value, label: value })),
          )}
          {select(
            'size',
            t('search.size'),
            SIZE_CLASSES.map((value) => ({ value, label: `${value} kW` })),
          )}
          {select(
            'site',
            t('field.site'),
            SITES.map((value) => ({ value, label: common(`site.${value}`) })),
          )}
          {select(
            'status',
            t('search.status'),
            STATUSES.map((value) => ({ value, label: t(`status.${value}`) })),
          )}
          <SelectField
            name="sort"
            label={t('search.order')}
            className={sortable ? 'sm:hidden' : 'hidden'}
            blank={t('search.newestFirst')}
            defaultValue={order && sortParameter(order)}
            options={ORDERS.map((one) => ({
              value: sortParameter(one),
              label: t(one.descending ? 'search.descending' : 'search.ascending', {
                column: t(`field.${one.by}`),
              }),
            }))}
          />
        </div>
      </FoldedOnPhone>
    </FilterForm>
  );
}
