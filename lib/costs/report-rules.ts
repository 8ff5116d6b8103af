import { error, type Problem } from '@/lib/i18n/problem';
import type { Ore } from '@/lib/units/money';
import { dueYear } from '@/lib/units/years';
import { CATEGORY_FIELDS, isItemised, sumOfCategoriesOre, type ReportValues } from './report';

const LONGEST_TEXT = 2000;
const ORE_LIMIT = 1e15;
const QUANTITY_LIMIT = 1e12;
/** PostgreSQL stores neither a NUL nor half a surrogate pair. */
const UNSTORABLE = /[\0\p{Cs}]/u;

export function oreProblems(ore: Ore, field: string): Problem[] {
  if (!Number.isInteger(ore)) return [error('fieldInvalid', { field })];
  return Math.abs(ore) >= ORE_LIMIT ? [error('figureTooLarge', { field })] : [];
}

export function textProblems(text: string | null, field: string): Problem[] {
  if (text === null) return [];
  if (UNSTORABLE.test(text)) return [error('fieldInvalid', { field })];
  return text.length > LONGEST_TEXT ? [error('fieldTooLong', { field, values: { most: LONGEST_TEXT } })] : [];
}

/** The present year may be reported as it goes. A later one is a slip, or a budget. */
export function yearProblems(year: number): Problem[] {
  return year > dueYear() + 1 ? [error('yearNotBegun', { values: { year: String(year) } })] : [];
}

/** What makes a report impossible to store, by field. A figure that is only unlikely passes. */
export function reportProblems(values: ReportValues): Problem[] {
  const problems: Problem[] = [];
  for (const field of [...CATEGORY_FIELDS, 'totalOre', 'incomeOre'] as const) {
    problems.push(...oreProblems(values[field] ?? (field === 'totalOre' ? NaN : 0), field));
  }
  if (isItemised(values) && values.totalOre !== sumOfCategoriesOre(values)) {
    problems.push(error('totalIsNotSum', { field: 'totalOre' }));
  }
  for (const field of ['downtimeHours', 'productionKwh'] as const) {
    const quantity = values[field] ?? 0;
    if (quantity < 0) problems.push(error('figureNegative', { field }));
    else if (!(quantity < QUANTITY_LIMIT)) problems.push(error('figureTooLarge', { field }));
  }
  for (const field of ['note', 'source'] as const) problems.push(...textProblems(values[field], field));
  return problems;
}
