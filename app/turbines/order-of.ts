import { textOf, type Query } from '@/components/ui/query';
import { SORT_COLUMNS, type TurbineOrder } from '@/lib/register/search';

export const ORDERS = SORT_COLUMNS.flatMap((by) => [false, true].map((descending) => ({ by, descending })));

/** The value of the parameter `sort`, such as `make` or `-capacityKw`. */
export function sortParameter({ by, descending }: TurbineOrder): string {
  return descending ? `-${by}` : by;
}

export function orderOf(query: Query): TurbineOrder | undefined {
  return ORDERS.find((order) => sortParameter(order) === textOf(query, 'sort'));
}
