import { choiceOf, textOf, type Query } from '@/components/ui/query';
import { SITES, SIZE_CLASSES } from '@/lib/register/classes';
import { STATUSES, type TurbineFilter, SORT_COLUMNS, type TurbineOrder } from '@/lib/register/search';

export function filterOf(query: Query): TurbineFilter {
  return {
    text: textOf(query, 'q'),
    municipality: textOf(query, 'municipality'),
    make: textOf(query, 'make'),
    size: choiceOf(query, 'size', SIZE_CLASSES),
    site: choiceOf(query, 'site', SITES),
    status: choiceOf(query, 'status', STATUSES),
  };
}

export const ORDERS = SORT_COLUMNS.flatMap((by) => [false, true].map((descending) => ({ by, descending })));

/** The value of the parameter `sort`, such as `make` or `-capacityKw`. */
export function sortParameter({ by, descending }: TurbineOrder): string {
  return descending ? `-${by}` : by;
}

export function orderOf(query: Query): TurbineOrder | undefined {
  return ORDERS.find((order) => sortParameter(order) === textOf(query, 'sort'));
}
