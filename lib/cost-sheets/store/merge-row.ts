import {
  CATEGORY_FIELDS,
  isItemised,
  REPORT_FIELDS,
  sumOfCategoriesOre,
  type ReportValues,
} from '@/lib/costs/report';
import type { CostColumn } from '../read/read';

/**
 * A stored report with a sheet's row laid over it. The sheet decides the fields that it has columns for,
 * blanks included; the others stay. A bare total replaces the categories only if it differs from their sum.
 */
export function mergeRow(
  stored: ReportValues | null,
  row: ReportValues,
  columns: ReadonlySet<CostColumn>,
): ReportValues {
  if (!stored) return row;
  const pick = (fields: readonly (keyof ReportValues)[], from: ReportValues): Partial<ReportValues> =>
    Object.fromEntries(fields.map((field) => [field, from[field]]));
  const merged = {
    ...row,
    ...pick(
      REPORT_FIELDS.filter((field) => !columns.has(field.replace(/Ore$/, '') as CostColumn)),
      stored,
    ),
  };

  if (!isItemised(row)) {
    const categories = pick(CATEGORY_FIELDS, row.totalOre === stored.totalOre ? stored : row);
    return { ...merged, ...categories, totalOre: row.totalOre };
  }
  // With a total beside them, the sheet's categories are the whole report.
  if (columns.has('total')) return { ...merged, ...pick(CATEGORY_FIELDS, row) };
  return { ...merged, totalOre: sumOfCategoriesOre(merged) };
}
