import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { TextField } from '@/components/ui/fields';
import { finderOf } from '@/lib/owners/turbine-finding';
import type { TurbineChoice } from './choices';

export const FEW_TURBINES = 8;

/** A search field, where there are many turbines, and those that it finds. */
export function useSearch(turbines: TurbineChoice[]): { field: ReactNode; found: TurbineChoice[] } {
  const t = useTranslations('portfolio');
  const [search, setSearch] = useState('');
  const finds = finderOf(search);
  return {
    found: turbines.filter(({ searchText }) => finds(searchText)),
    field: turbines.length > FEW_TURBINES && (
      <TextField
        name="find"
        type="search"
        label={t('search')}
        className="max-w-md"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
        // Enter would save the form.
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
    ),
  };
}
