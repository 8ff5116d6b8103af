import { useLocale, useTranslations } from 'next-intl';
import { showValue, type Column, type Field } from '@/lib/costs/grid-cells';
import { CATEGORIES, type CategoryField, type ReportValues } from '@/lib/costs/report';

/** Gives a column's name in the page's language. */
export function useColumnLabel(): (column: Column | Field) => string {
  const t = useTranslations();
  return (column) => {
    const category = CATEGORIES.find((each) => `${each}Ore` === column);
    return category
      ? t(`common.category.${category}`)
      : t(`grid.column.${column as Exclude<Column | Field, CategoryField>}`);
  };
}

/** Gives a report's field for reading, with a dash for a blank. */
export function useFieldText(): (values: ReportValues | null, field: Field) => string {
  const t = useTranslations('grid.component');
  const locale = useLocale();
  return (values, field) =>
    field === 'repairComponent' && values?.repairComponent
      ? t(values.repairComponent)
      : showValue(field, values?.[field], locale) || '–';
}
