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
  /** For the owner and admins only. A reader gets it only where there is one; a writer who leaves it out keeps what is stored. */
  incomeOre?: Ore | null;
}

export type AmountField = CategoryField | 'totalOre';
export type Amounts = Partial<Record<AmountField, Ore>>;

/** What a report got of one set of accounts for several turbines. The rest of its amounts are its own. */
export interface Share {
  /** The park's id, or the owner's if the accounts were for no park. */
  sharedIn: string;
  amounts: Amounts;
}

export function isItemised(values: Record<CategoryField, Ore | null>): boolean {
  return CATEGORY_FIELDS.some((field) => values[field] !== null);
}

/** An open year may hold nothing but income so far. */
export function hasCosts(values: ReportValues | null): boolean {
  return values !== null && (isItemised(values) || values.totalOre !== 0);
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
  'incomeOre',
] as const satisfies readonly (keyof ReportValues)[];

export const BLANK_REPORT: ReportValues = {
  repairOre: null,
  serviceOre: null,
  insuranceOre: null,
  administrationOre: null,
  landRentOre: null,
  otherOre: null,
  totalOre: 0,
  repairComponent: null,
  downtimeHours: null,
  productionKwh: null,
  note: null,
  source: null,
};

export function isSameReport(a: ReportValues | null, b: ReportValues | null): boolean {
  return a && b ? REPORT_FIELDS.every((field) => (a[field] ?? null) === (b[field] ?? null)) : a === b;
}

/** A year with more repair than this, in its own prices, has a major repair. */
export const MAJOR_REPAIR_KR_PER_KW = 50;

/** `rest`, such as production and notes, with the costs of `costs`. */
export function withAmountsOf(costs: ReportValues, rest: ReportValues | null): ReportValues {
  const amounts = [...CATEGORY_FIELDS, 'totalOre' as const].map((field) => [field, costs[field]]);
  return { ...(rest ?? costs), ...Object.fromEntries(amounts) };
}
