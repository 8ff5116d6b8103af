import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SelectField } from '@/components/ui/fields';
import { FilterForm } from '@/components/ui/filter-form';
import { countOf, type Query } from '@/components/ui/query';

/** The year in the address, if it is among `years`. */
export function askedYear(query: Query, years: number[]): number | undefined {
  return years.find((year) => year === countOf(query, 'year'));
}

interface YearChoiceProps {
  years: number[];
  year: number;
  /** Further filters. */
  children?: ReactNode;
}

export function YearChoice({ years, year, children }: YearChoiceProps): ReactNode {
  const t = useTranslations('common');
  const options = years.toSorted((a, b) => b - a).map((one) => ({ value: String(one), label: String(one) }));
  return (
    <FilterForm label={t('year')} className="flex flex-wrap gap-4 *:min-w-28">
      <SelectField name="year" label={t('year')} options={options} defaultValue={String(year)} />
      {children}
    </FilterForm>
  );
}
