import type { Entry } from './entries';
import { isCost, meaningOf } from './names';

const FIXED_ASSET =
  /^(?:(?:vind)?moelle(?:r|n|anlaeg)?|(?:wind )?turbines?|(?:tekniske |produktions)anlaeg.*|grunde? og bygninger|driftsmidler|plant and machinery)(?: \d+)?$/;
/** Things that are owned as well as paid for. */
const THINGS =
  /\b(?:gear(?:kasser?|box)?|vinger?|generator|hovedleje|\w*veje?|hegn|reservedele?(?:slager)?|kontorinventar|software|blades?|bearing|roads?|grid|spare parts)\b/g;
export const COSTS = /omkostning|udgift|\b(?:costs?|expenses|overheads)\b/;

export function isFixedAsset({ words }: Entry): boolean {
  return FIXED_ASSET.test(words);
}

/** `Gearkasse` and `Nordea Erhverv` may be assets. `Rep. af gear` is not. */
export function mayBeAsset({ words }: Entry): boolean {
  return !COSTS.test(words) && !meaningOf(words.replace(THINGS, ''));
}

/** A chart keeps accounts of a kind together, such as in 5000-5999. */
function seriesOf({ number }: Entry): string {
  return number?.replace(/\D/g, '').replace(/(?<=.)./g, '0') ?? '';
}

/** Depreciation, interest and tax have accounts on both sides, and so tell nothing. */
function sideOf(entry: Entry): 'balanceSheet' | 'result' | undefined {
  const meaning = meaningOf(entry.words);
  if (meaning === 'balanceSheet' || isFixedAsset(entry)) return 'balanceSheet';
  if (!mayBeAsset(entry) && (!meaning || meaning === 'income' || isCost(meaning))) return 'result';
}

/** The accounts that may be assets by name, and that stand among those of the balance sheet. */
export function amongBalanceSheet(accounts: Entry[]): Set<Entry> {
  const telling = accounts.flatMap((entry) => {
    const side = sideOf(entry);
    return side ? { row: entry.row, series: seriesOf(entry), isBalance: side === 'balanceSheet' } : [];
  });
  const standsAmong = (entry: Entry): boolean => {
    const series = seriesOf(entry);
    const inSeries = telling.filter((other) => other.series === series);
    const hasResult = inSeries.some(({ isBalance }) => !isBalance);
    if (!hasResult && inSeries.length > 1) return true;
    const neighbours = [
      telling.findLast(({ row }) => row < entry.row),
      telling.find(({ row }) => row > entry.row),
    ];
    // An accrual among the costs does not start the balance sheet.
    return neighbours.every((other) => other?.isBalance && (!hasResult || other.series === series));
  };
  return new Set(accounts.filter((entry) => mayBeAsset(entry) && standsAmong(entry)));
}
