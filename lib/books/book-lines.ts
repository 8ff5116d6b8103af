import {
  CATEGORIES,
  CATEGORY_FIELDS,
  sumOfCategoriesOre,
  type CategoryField,
  type ReportValues,
} from '@/lib/costs/report';
import { splitFullService, splitOre } from '@/lib/costs/split';
import type { ProblemCode } from '@/lib/i18n/problem';
import type { Ore } from '@/lib/units/money';
import type { AccountLine, TrialBalance } from './read/read';

/** What an account of a trial balance can be booked as. */
export const TARGETS = [...CATEGORIES, 'fullService', 'leftOut'] as const;
export type Target = (typeof TARGETS)[number];

export interface BookedLine extends AccountLine {
  target: Target;
  /** False for a certain subtotal. */
  bookable: boolean;
  /** The owner has confirmed this account before. */
  remembered: boolean;
}

type Accounts = Record<string, Target>;

const LONGEST_NOTE = 500;
const DOUBTS: ProblemCode[] = ['ledgerSubtotalInferred', 'ledgerTotalUnproven'];

/** The user's choice goes before last year's, and that before our suggestion. */
export function bookLines(
  { lines, problems }: TrialBalance,
  remembered: Accounts,
  chosen: Accounts,
): BookedLine[] {
  const [earlier, now] = [new Map(Object.entries(remembered)), new Map(Object.entries(chosen))];
  // An account can equal a sum by chance, or be named like one, and then only the owner knows.
  const doubtful = problems.filter(({ code }) => DOUBTS.includes(code)).map(({ row }) => row);
  return lines.map((line) => {
    const bookable = line.leftOut !== 'subtotal' || doubtful.includes(line.row);
    const target = (bookable && (now.get(line.key) ?? earlier.get(line.key) ?? line.suggestion)) || 'leftOut';
    return { ...line, bookable, target, remembered: earlier.has(line.key) };
  });
}

/** A report for each weight. In every category, the reports add up to the accounts. */
export function reportsOf(lines: BookedLine[], weights: number[]): ReportValues[] {
  const totals = new Map<CategoryField, number>();
  for (const { target, costOre } of lines) {
    if (target === 'leftOut') continue;
    const parts = target === 'fullService' ? splitFullService(costOre) : { [`${target}Ore`]: costOre };
    for (const [field, ore] of Object.entries(parts) as [CategoryField, number][]) {
      totals.set(field, (totals.get(field) ?? 0) + ore);
    }
  }
  const shares = new Map([...totals].map(([field, ore]) => [field, splitOre(ore, weights)]));
  const others = lines.filter(({ target, costOre }) => target === 'other' && costOre !== 0);
  const note =
    others
      .map(({ name }) => name)
      .join(', ')
      .slice(0, LONGEST_NOTE) || null;

  return weights.map((_, index) => {
    const entries = CATEGORY_FIELDS.map((field) => [field, shares.get(field)?.[index] ?? null]);
    const categories = Object.fromEntries(entries) as Record<CategoryField, Ore | null>;
    const totalOre = sumOfCategoriesOre(categories);
    return {
      ...categories,
      totalOre,
      note,
      repairComponent: null,
      downtimeHours: null,
      productionKwh: null,
      source: null,
    };
  });
}
