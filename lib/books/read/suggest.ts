import type { Ore } from '@/lib/units/money';
import { amongBalanceSheet, COSTS, isFixedAsset, mayBeAsset } from './balance-sheet';
import type { Entry } from './entries';
import { isCost, meaningOf, type Meaning, type NotACost, type Suggestion } from './names';
import type { Subtotals } from './subtotals';

export interface Verdict {
  entry: Entry;
  costOre: Ore;
  suggestion: Suggestion | null;
  leftOut: NotACost | 'subtotal' | null;
}

/** What the headings and totals around an account say about it. */
type Group = Meaning | 'costs';

interface Placed {
  entry: Entry;
  meaning: Meaning | undefined;
  group: Group | undefined;
  /** By a heading or its type. A total below it may reach back over income too. */
  isListedAsCost: boolean;
  inBalanceSheet: boolean;
}

const BALANCE_SHEET_HEADING =
  /^(?:balance(?:n| sheet|konti)?|status(?:konti)?|(?:\w+ )?(?:anlaegs|omsaetnings)?aktiver|passiver|egenkapital|(?:\w+ ){0,2}(?:assets|liabilities)|equity)(?: (?:pr|per|as|og|and|\d+)\b.*)?$/;
const RESULT_HEADING =
  /^(?:resultatopgoerelse|drift(?:sregnskab|skonti)?|income statement|profit (?:and )?loss|(?:netto)?omsaetning|(?:drifts)?(?:indtaegter|omkostninger|udgifter)|revenues?|income|sales|turnover|(?:operating )?(?:expenses|costs)|overheads|cost of sales)(?: \d.*)?$/;
const END_OF_BALANCE_SHEET = /passiver|liabilities and|and liabilities|total equity/;
const YEARS_RESULT = /^(?:aarets|periodens) resultat$|^resultat efter skat/;
const GROUP_NAME =
  /(?:omkostninger|udgifter|poster|costs|expenses)$|^(?:administration|afskrivninger|forsikringer)$/;
const INSURER = /forsikring|insurance/;
const MAY_BE_REFUND = /diverse|omkostning|udgift|refusion|rabat|sundry|miscellaneous|expense|refund/;

function groupOf(words: string): Group | undefined {
  const meaning = meaningOf(words);
  if (!COSTS.test(words)) return meaning;
  return meaning === undefined || meaning === 'income' ? 'costs' : meaning;
}

/** A numbered row without an amount may be just an unused account, which says nothing about the next. */
function isHeading({ ore, number, name, words, types }: Entry): boolean {
  if (types.includes('heading')) return true;
  if (ore || types.length > 0) return false;
  const opensSection = BALANCE_SHEET_HEADING.test(words) || RESULT_HEADING.test(words);
  if (ore === 0) return opensSection && !/egenkapital|equity|sales|^\w+ aktiver/.test(words);
  return !number || opensSection || name === name.toUpperCase() || GROUP_NAME.test(words);
}

function placeAccounts(entries: Entry[], { opening, closing }: Subtotals): Placed[] {
  const placed: Placed[] = [];
  let open: Placed[] = [];
  let group: Group | undefined;
  let inBalanceSheet = false;
  for (const entry of entries) {
    const { words, ore, types } = entry;
    if (closing.has(entry)) {
      const named = groupOf(words.replace(/\b(?:i ?alt|total)\b/, '').trim());
      // `Resultat før renter` does not say what stands above it.
      if (!/\b(?:foer|efter|before|after)\b|resultat/.test(words))
        for (const account of open) account.group ??= named;
      open = [];
      group = YEARS_RESULT.test(words) ? 'balanceSheet' : undefined;
      if (END_OF_BALANCE_SHEET.test(words) && placed[0]?.inBalanceSheet) inBalanceSheet = false;
    } else if (opening.has(entry) || isHeading(entry)) {
      // At the very top, `Balance` is the name of the report.
      const isReportName = placed.length === 0 && /^balance(?! sheet)/.test(words);
      if (BALANCE_SHEET_HEADING.test(words)) inBalanceSheet = !isReportName;
      else if (RESULT_HEADING.test(words) && (placed[0]?.inBalanceSheet ?? true)) inBalanceSheet = false;
      open = [];
      group = groupOf(words);
    } else if (ore !== null) {
      const typed = types.includes('cost')
        ? 'costs'
        : types.find((type) => type === 'income' || type === 'depreciation');
      const stated = typed === 'costs' ? (group ?? typed) : (typed ?? group);
      const account: Placed = {
        entry,
        meaning: meaningOf(words),
        group: stated,
        isListedAsCost: stated === 'costs' || isCost(stated),
        inBalanceSheet: types.includes('balanceSheet') || (inBalanceSheet && !typed),
      };
      placed.push(account);
      open.push(account);
    }
  }
  const among = amongBalanceSheet(placed.map(({ entry }) => entry));
  for (const account of placed) {
    const { entry, group } = account;
    if (entry.types.length > 0) continue;
    account.inBalanceSheet ||= group ? group === 'balanceSheet' && mayBeAsset(entry) : among.has(entry);
  }
  return placed;
}

/** 1 where the file writes costs as positive, and -1 where it writes them as negative. */
function signOfCosts(accounts: Placed[]): number {
  const vote = (wanted: (account: Placed) => boolean): number => {
    const amounts = accounts
      .filter((account) => !account.inBalanceSheet && wanted(account))
      .map(({ entry }) => entry.ore ?? 0);
    return amounts.reduce((sum, ore) => sum + Math.sign(ore), 0);
  };
  const costs = vote(
    ({ meaning, group }) =>
      group !== 'income' &&
      (isCost(meaning) || meaning === 'depreciation' || (!meaning && group === 'costs')),
  );
  const income = vote(({ meaning, group }) => (meaning ?? group) === 'income');
  return Math.sign(costs) || -Math.sign(income) || Math.sign(vote(({ meaning }) => !meaning)) || 1;
}

function decide(account: Placed, isCredit: boolean): Suggestion | NotACost {
  const { entry, meaning, group, isListedAsCost, inBalanceSheet } = account;
  if (inBalanceSheet) return 'balanceSheet';
  // An insurer's payout is no cost, even where the file leaves out its sign.
  const mayBePaid = meaning === 'income' || (meaning === 'compensation' && !INSURER.test(entry.words));
  if (isListedAsCost && mayBePaid && entry.ore && !isCredit) return 'other';
  if (meaning === 'compensation') return group === 'income' || !isCredit ? 'income' : 'repair';
  if (meaning && !isCost(meaning)) return meaning;
  if (group === 'income' && isCredit) return 'income';
  // `Vindmølle` and `Gearkasse` under `Afskrivninger` are not costs, but a bank's fee among the interest is.
  if (group === 'depreciation' && (!meaning || meaning === 'repair' || meaning === 'other')) return group;
  if (meaning) return meaning;
  if (group === 'costs' || group === 'compensation' || group === 'income') return 'other';
  if (group) return group;
  if (isCredit) return MAY_BE_REFUND.test(entry.words) ? 'other' : 'income';
  return isFixedAsset(entry) ? 'balanceSheet' : 'other';
}

/** Each row with an amount: its cost, and where it probably belongs. */
export function suggest(entries: Entry[], subtotals: Subtotals): Verdict[] {
  const accounts = placeAccounts(entries, subtotals);
  const sign = signOfCosts(accounts);
  const costOf = ({ ore }: Entry): number => sign * (ore ?? 0) || 0;
  const isReceipt = ({ meaning, group, inBalanceSheet }: Placed): boolean =>
    !inBalanceSheet && (meaning === 'income' || meaning === 'compensation' || group === 'income');
  // Some reports write income and costs alike without a sign.
  const receipts = accounts.filter((account) => isReceipt(account) && account.entry.ore);
  const isUnsigned =
    receipts.length > 0 &&
    receipts.every(({ entry }) => costOf(entry) > 0) &&
    receipts.some(({ meaning }) => meaning === 'income' || meaning === undefined);

  const verdicts = accounts.map((account): Verdict => {
    const { entry, meaning, group } = account;
    const isFlipped = isUnsigned && isReceipt(account) && !isCost(meaning);
    const costOre = (isFlipped ? -costOf(entry) : costOf(entry)) || 0;
    const isCredit = costOre < 0 || (costOre === 0 && (group === 'income' || meaning === 'compensation'));
    const decision = decide(account, isCredit);
    return isCost(decision)
      ? { entry, costOre, suggestion: decision, leftOut: null }
      : { entry, costOre, suggestion: null, leftOut: decision };
  });
  const totals = [...subtotals.closing, ...subtotals.opening].map((entry): Verdict => ({
    entry,
    costOre: costOf(entry),
    suggestion: null,
    leftOut: 'subtotal',
  }));
  return [...verdicts, ...totals].sort((a, b) => a.entry.row - b.entry.row);
}
