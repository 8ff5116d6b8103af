import {
  BLANK_REPORT,
  CATEGORIES,
  sumOfCategoriesOre,
  type CategoryField,
  type ReportValues,
} from '@/lib/costs/report';
import { splitFullService } from '@/lib/costs/split';
import type { ProblemCode } from '@/lib/i18n/problem';
import { normaliseHeader } from '@/lib/sheets/headers';
import { meaningOf } from './read/names';
import type { AccountLine, TrialBalance } from './read/read';

/** What an account of a trial balance can be booked as. */
export const TARGETS = [...CATEGORIES, 'fullService', 'income', 'leftOut'] as const;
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

const NOT_FROM_POWER =
  /udlejning|leje|\brent(?:al)?\b|gevinst|avance|\bgains?\b|disposal|salg af (?:\w*(?:anlaeg|moelle|aktiv)|driftsmid|andel|inventar)|sale of (?:\w+ )?(?:assets?|turbine|shares)/;

/** Whether the account is what the turbines earn. Rent, gains and an insurer's pay for damage are not. */
export function earns({ leftOut, name }: AccountLine): boolean {
  const words = normaliseHeader(name);
  return leftOut === 'income' && meaningOf(words) !== 'compensation' && !NOT_FROM_POWER.test(words);
}

/**
 * The user's choice goes before last year's, and that before our suggestion. Version 0.1.0 left out all income
 * unasked, so an account of income is remembered as left out only if it is among `notIncome`.
 */
export function bookLines(
  { lines, problems }: TrialBalance,
  { accounts: remembered = {}, notIncome = [] }: { accounts?: Accounts; notIncome?: string[] },
  chosen: Accounts,
): BookedLine[] {
  const [earlier, now] = [new Map(Object.entries(remembered)), new Map(Object.entries(chosen))];
  // An account can equal a sum by chance, or be named like one, and then only the owner knows.
  const doubtful = problems.filter(({ code }) => DOUBTS.includes(code)).map(({ row }) => row);
  return lines.map((line) => {
    const bookable = line.leftOut !== 'subtotal' || doubtful.includes(line.row);
    const suggestion = earns(line) ? 'income' : line.suggestion;
    if (suggestion === 'income' && earlier.get(line.key) === 'leftOut' && !notIncome.includes(line.key))
      earlier.delete(line.key);
    const target = (bookable && (now.get(line.key) ?? earlier.get(line.key) ?? suggestion)) || 'leftOut';
    return { ...line, bookable, target, remembered: earlier.has(line.key) };
  });
}

export const isCost = ({ target }: BookedLine): boolean => target !== 'leftOut' && target !== 'income';

/** The accounts added up. Income is a credit, and unknown where no account has any. */
export function reportOf(lines: BookedLine[]): ReportValues {
  const totals = new Map<CategoryField, number>();
  for (const { target, costOre } of lines.filter(isCost)) {
    const parts = target === 'fullService' ? splitFullService(costOre) : { [`${target}Ore`]: costOre };
    for (const [field, ore] of Object.entries(parts) as [CategoryField, number][]) {
      totals.set(field, (totals.get(field) ?? 0) + ore);
    }
  }
  const others = lines.filter(({ target, costOre }) => target === 'other' && costOre !== 0);
  const note =
    others
      .map(({ name }) => name)
      .join(', ')
      .slice(0, LONGEST_NOTE) || null;

  const costs = { ...BLANK_REPORT, ...Object.fromEntries(totals), note };
  const earned = lines.filter(({ target, costOre }) => target === 'income' && costOre !== 0);
  const incomeOre = earned.reduce((sum, { costOre }) => sum - costOre, 0);
  return { ...costs, totalOre: sumOfCategoriesOre(costs), ...(earned.length > 0 && { incomeOre }) };
}
