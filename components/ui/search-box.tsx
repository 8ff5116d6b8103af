import type { ReactNode } from 'react';
import { TextField } from './fields';
import { FilterForm } from './filter-form';
import { textOf, type Query } from './query';

/** A list's one filter, kept in the parameter `q`. */
export function SearchBox({ label, query }: { label: string; query: Query }): ReactNode {
  return (
    <FilterForm label={label} className="max-w-sm">
      <TextField name="q" type="search" label={label} defaultValue={textOf(query, 'q')} />
    </FilterForm>
  );
}
