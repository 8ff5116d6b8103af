import { error, type Problem } from '@/lib/i18n/problem';
import { CATEGORY_FIELDS, isItemised, sumOfCategoriesOre, type ReportValues } from './report';

const LONGEST_TEXT = 2000;
const ORE_LIMIT = 1e15;
const QUANTITY_LIMIT = 1e12;
/** PostgreSQL stores neither a NUL nor half a surrogate pair. */
const UNSTORABLE = /[\0\p{Cs}]/u;

/** What makes a report impossible to store, by field. A figure that is only unlikely passes. */
export function reportProblems(values: ReportValues): Problem[] {
  const problems: Problem[] = [];
  for (const field of [...CATEGORY_FIELDS, 'totalOre'] as const) {
    const ore = values[field] ?? (field === 'totalOre' ? NaN : 0);
    if (!Number.isInteger(ore)) problems.push(error('fieldInvalid', { field }));
    else if (Math.abs(ore) >= ORE_LIMIT) problems.push(error('figureTooLarge', { field }));
  }
  if (isItemised(values) && values.totalOre !== sumOfCategoriesOre(values)) {
    problems.push(error('totalIsNotSum', { field: 'totalOre' }));
  }
  for (const field of ['downtimeHours', 'productionKwh'] as const) {
    const quantity = values[field] ?? 0;
    if (quantity < 0) problems.push(error('figureNegative', { field }));
    else if (!(quantity < QUANTITY_LIMIT)) problems.push(error('figureTooLarge', { field }));
  }
  for (const field of ['note', 'source'] as const) {
    const text = values[field] ?? '';
    if (UNSTORABLE.test(text)) problems.push(error('fieldInvalid', { field }));
    if (text.length > LONGEST_TEXT) {
      problems.push(error('fieldTooLong', { field, values: { most: LONGEST_TEXT } }));
    }
  }
  return problems;
}
