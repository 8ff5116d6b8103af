import { useTranslations } from 'next-intl';
import { CATEGORIES, type CategoryField } from '@/lib/costs/report';
import type { Column } from './cells';

/** Gives a column's name in the page's language. */
export function useColumnLabel(): (column: Column) => string {
  const t = useTranslations();
  return (column) => {
    const category = CATEGORIES.find((each) => `${each}Ore` === column);
    return category
      ? t(`common.category.${category}`)
      : t(`grid.column.${column as Exclude<Column, CategoryField>}`);
  };
}
