import type { Ore } from '@/lib/units/money';
import type { Entry } from './entries';
import { hasTotalsNumber, isNamedTotal, looksLikeAccount, mayHideCost } from './total-names';

interface Sums {
  /** Totals that follow their accounts. */
  closing: Set<Entry>;
  /** Headings that carry the total of the accounts below. */
  opening: Set<Entry>;
  /** Those of either kind that look like accounts, and that only their amounts give away. */
  inferred: Entry[];
}

export interface Subtotals extends Sums {
  /** Totals by name alone, which sum no accounts. */
  unproven: Entry[];
  /** Accounts that are named like totals, but sum nothing. */
  misnamed: Entry[];
}

/** The accounts next to a row that add up to it. */
interface Run {
  accounts: number;
  /** It reaches just to a heading, a subtotal, an empty row or the table's edge. */
  isWholeGroup: boolean;
  isExact: boolean;
}

/** An amount with this many significant digits does not equal a sum by chance. */
const TELLING_DIGITS = 4;
const MOST_ACCOUNTS_IN_A_GROUP = 1000;

function significantDigits(ore: Ore): number {
  return String(Math.abs(ore)).replace(/0+$/, '').length;
}

/** The øre to which the file rounds: thousands of kroner, kroner, or not at all. */
function roundingOf(entries: Entry[]): number {
  return [100_000, 100].find((unit) => entries.every(({ ore }) => (ore ?? 0) % unit === 0)) ?? 0;
}

/** Walks the rows in one direction, and finds those that are the sum of the accounts just passed. */
class SumFinder {
  private readonly accounts: { ore: Ore; startsGroup: boolean }[] = [];
  private atBoundary = true;

  constructor(private readonly roundingOre: Ore) {}

  markBoundary(): void {
    this.atBoundary = true;
  }

  add(ore: Ore): void {
    if (ore === 0) return;
    this.accounts.push({ ore, startsGroup: this.atBoundary });
    this.atBoundary = false;
  }

  runTo(target: number): Run | undefined {
    let [sum, accounts] = [0, 0];
    let rounded: Run | undefined;
    for (const { ore, startsGroup } of this.accounts.slice(-MOST_ACCOUNTS_IN_A_GROUP).reverse()) {
      // Accounts that cancel out between two equal ones make no sum.
      if (ore === target && sum === 0 && accounts > 0) break;
      sum += ore;
      accounts++;
      if (sum === target) return { accounts, isWholeGroup: startsGroup, isExact: true };
      const isClose = Math.abs(sum - target) <= this.roundingOre * Math.ceil(Math.sqrt(accounts - 1));
      if (startsGroup && isClose) rounded ??= { accounts, isWholeGroup: true, isExact: false };
    }
    return rounded;
  }
}

function isConvincing(run: Run, ore: Ore): boolean {
  const digitsNeeded = TELLING_DIGITS + (run.isExact && run.isWholeGroup ? -1 : 0);
  return run.accounts > 1 && significantDigits(ore) >= digitsNeeded;
}

/** Whether the next total that the file marks counts the row (false) or skips it (true), if it tells. */
function skippedByNextTotal(entries: Entry[], at: number, totals: Set<Entry>): boolean | undefined {
  const end = entries.findIndex((entry, index) => index > at && totals.has(entry));
  const total = entries[end]?.ore;
  if (!total) return undefined;
  const own = entries[at]?.ore ?? 0;
  let sum = 0;
  for (let index = end - 1; index >= 0; index--) {
    const [before, entry] = [entries[index - 1], entries[index]];
    if (entry && !totals.has(entry)) sum += entry.ore ?? 0;
    const startsGroup = !before?.ore || totals.has(before) || entry?.followsGap;
    if (index >= at || !startsGroup) continue;
    if (sum === total) return false;
    // A total that merely repeats the row's own amount also fits its being a subtotal.
    if (sum - own === total) return true;
  }
  return undefined;
}

function findClosingSums(entries: Entry[], totals: Set<Entry>, lacksNumber: (entry: Entry) => boolean): void {
  const finder = new SumFinder(roundingOf(entries));
  const namesItsTotals = totals.size > 1;
  const headings = new Set<string>();
  entries.forEach((entry, index) => {
    const { ore, words } = entry;
    if (ore === null) headings.add(words);
    if (ore === null || entry.followsGap || totals.has(entry)) finder.markBoundary();
    if (!ore || totals.has(entry)) return;

    const run = finder.runTo(ore) ?? (lacksNumber(entry) ? finder.runTo(-ore) : undefined);
    const isNumberedAsTotal = hasTotalsNumber(entry) && !/9\d$/.test(entries[index - 1]?.number ?? '');
    const next = entries[index + 1];
    const endsGroup = !next || next.ore === null || next.followsGap;
    const isSum = (found: Run): boolean =>
      isConvincing(found, ore) ||
      (found.isWholeGroup && (headings.has(words) || isNumberedAsTotal)) ||
      (found.isWholeGroup && found.isExact && found.accounts > 1 && (!namesItsTotals || endsGroup));
    if (run && (lacksNumber(entry) || (skippedByNextTotal(entries, index, totals) ?? isSum(run)))) {
      totals.add(entry);
      finder.markBoundary();
    } else finder.add(ore);
  });
}

function findOpeningSums(
  entries: Entry[],
  closing: Set<Entry>,
  lacksNumber: (entry: Entry) => boolean,
): Set<Entry> {
  const finder = new SumFinder(roundingOf(entries));
  const opening = new Set<Entry>();
  for (const entry of entries.toReversed()) {
    const { ore } = entry;
    if (ore === null || closing.has(entry)) finder.markBoundary();
    else if (ore !== 0) {
      const run = finder.runTo(ore);
      const isTelling =
        run?.isExact && run.accounts > 1 && run.isWholeGroup && significantDigits(ore) >= TELLING_DIGITS;
      if (run && (lacksNumber(entry) || isTelling)) {
        opening.add(entry);
        finder.markBoundary();
      } else finder.add(ore);
    }
  }
  return opening;
}

/** The marked totals, and the others that arithmetic finds. */
function withSums(entries: Entry[], marked: Entry[]): Sums {
  const closing = new Set(marked);
  if (marked.some(({ types }) => types.includes('total')))
    return { closing, opening: new Set(), inferred: [] };

  const numbersAccounts = entries.filter(({ ore, number }) => ore !== null && number).length > 1;
  const lacksNumber = ({ number }: Entry): boolean => numbersAccounts && number === null;
  findClosingSums(entries, closing, lacksNumber);
  const opening = findOpeningSums(entries, closing, lacksNumber);
  const inferred = [...closing, ...opening].filter((entry) => !marked.includes(entry) && !lacksNumber(entry));
  return { closing, opening, inferred };
}

/** Those of the named totals that no run of the accounts before them adds up to. */
function sumsOfNothing(entries: Entry[], named: Set<Entry>, { closing, opening }: Sums): Entry[] {
  const finder = new SumFinder(roundingOf(entries));
  return entries.filter((entry) => {
    const ore = entry.ore ?? 0;
    const sumsNothing = named.has(entry) && !finder.runTo(ore) && !finder.runTo(-ore);
    const isTotal = (closing.has(entry) || opening.has(entry)) && !(sumsNothing && looksLikeAccount(entry));
    if (entry.ore === null || entry.followsGap || isTotal) finder.markBoundary();
    if (!isTotal) finder.add(ore);
    return sumsNothing;
  });
}

/** By the account type where the file gives it, and otherwise by name and by arithmetic. */
export function findSubtotals(entries: Entry[]): Subtotals {
  const lines = entries.filter(({ ore }) => ore !== null);
  const typed = lines.filter(({ types }) => types.includes('total'));
  const isTypedAccount = ({ types }: Entry): boolean => typed.length > 0 && types.length > 0;
  const named = lines.filter(
    (entry) => !isTypedAccount(entry) && (isNamedTotal(entry) || (!entry.name && !entry.number)),
  );
  const marked = [...typed, ...named];
  const byName = withSums(entries, marked);

  // A total may stand below its accounts or above them.
  const atStake = named.filter(mayHideCost);
  const notClosing = sumsOfNothing(entries, new Set(atStake), byName);
  const baseless = sumsOfNothing(entries.toReversed(), new Set(notClosing), byName).reverse();
  const misnamed = baseless.filter(looksLikeAccount);
  const mayMatchByChance = atStake.filter(
    (entry) =>
      looksLikeAccount(entry) &&
      !baseless.includes(entry) &&
      significantDigits(entry.ore ?? 0) < TELLING_DIGITS,
  );
  // Once the misnamed count as accounts, the rows around them add up differently.
  const sums = withSums(
    entries,
    marked.filter((entry) => !misnamed.includes(entry)),
  );
  return {
    ...sums,
    inferred: [...sums.inferred, ...mayMatchByChance],
    unproven: baseless.filter((entry) => !looksLikeAccount(entry)),
    misnamed: misnamed.filter((entry) => !sums.inferred.includes(entry)),
  };
}
