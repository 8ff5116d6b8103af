import { choiceOf, textOf, type Query } from '@/components/ui/query';
import { SITES, SIZE_CLASSES } from '@/lib/register/classes';
import { STATUSES, type TurbineFilter } from '@/lib/register/search';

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
