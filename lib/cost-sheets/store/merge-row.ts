import {
  CATEGORY_FIELDS,
  isItemised,
  REPORT_FIELDS,
  sumOfCategoriesOre,
  type ReportValues,
} from '@/lib/costs/report';
import type { CostColumn, SheetRow } from '../read/read';

/**
 * A stored report with a sheet's row laid over it. The sheet decides the fields that it has columns for,
 * blanks included; the others stay, and so does income unless the row has one. A row of income alone
 * leaves the costs. A bare total replaces the categories only if it differs from their sum.
 */
export function mergeRow(
  stored: ReportValues | null,
  { values: row, fields: columns, incomeOnly }: Pick<SheetRow, 'values' | 'fields' | 'incomeOnly'>,
): ReportValues {
  if (!stored) return row;
  const pick = (fields: readonly (keyof ReportValues)[], from: ReportValues): Partial<ReportValues> =>
    Object.fromEntries(fields.map((field) => [field, from[field]]));
  if (incomeOnly) {
    const given = REPORT_FIELDS.filter((field) => field !== 'totalOre' && row[field] != null);
    return { ...stored, ...pick(given, row) };
  }
  const merged = {
    ...row,
    ...pick(
      REPORT_FIELDS.filter((field) =>
        field === 'incomeOre' ? row.incomeOre == null : !columns.has(field.replace(/Ore$/, '') as CostColumn),
      ),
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
