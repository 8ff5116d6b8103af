import type { Gsrn } from '@/lib/units/gsrn';
import type { Ore } from '@/lib/units/money';

export const CATEGORIES = ['repair', 'service', 'insurance', 'administration', 'landRent', 'other'] as const;
export type Category = (typeof CATEGORIES)[number];
export type CategoryField = `${Category}Ore`;

export const CATEGORY_FIELDS = CATEGORIES.map((category): CategoryField => `${category}Ore`);

export const REPAIR_COMPONENTS = [
  'gearbox',
  'generator',
  'blades',
  'mainBearing',
  'transformer',
  'other',
] as const;
export type RepairComponent = (typeof REPAIR_COMPONENTS)[number];

/**
 * What an owner says about one turbine-year. Amounts are whole øre, which a JavaScript number holds
 * exactly. With every category null the report is total only; otherwise `totalOre` is their sum.
 */
export interface ReportValues extends Record<CategoryField, Ore | null> {
  totalOre: Ore;
  repairComponent: RepairComponent | null;
  downtimeHours: number | null;
  productionKwh: number | null;
  note: string | null;
  source: string | null;
}

export function isItemised(values: Record<CategoryField, Ore | null>): boolean {
  return CATEGORY_FIELDS.some((field) => values[field] !== null);
}

export function sumOfCategoriesOre(values: Record<CategoryField, Ore | null>): number {
  return CATEGORY_FIELDS.reduce((sum, field) => sum + (values[field] ?? 0), 0);
}

export interface ReportKey {
  gsrn: Gsrn;
  year: number;
}

export const REPORT_FIELDS = [
  ...CATEGORY_FIELDS,
  'totalOre',
  'repairComponent',
  'downtimeHours',
  'productionKwh',
  'note',
  'source',
] as const satisfies readonly (keyof ReportValues)[];

/** A revision's stored values, which may lack the component. */
export function revisedValues(stored: unknown): ReportValues | null {
  const values = stored as ReportValues | null;
  return values && { ...values, repairComponent: values.repairComponent ?? null };
}

export function isSameReport(a: ReportValues | null, b: ReportValues | null): boolean {
  return a && b ? REPORT_FIELDS.every((field) => a[field] === b[field]) : a === b;
}

/** A year with more repair than this, in its own prices, has a major repair. */
export const MAJOR_REPAIR_KR_PER_KW = 50;
