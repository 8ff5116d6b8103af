import { normaliseHeader } from '@/lib/sheets/headers';
import type { Cell } from '@/lib/sheets/workbook';

export type AccountType =
  'heading' | 'total' | 'balanceSheet' | 'income' | 'cost' | 'depreciation' | 'posting';

const SPELLINGS: [AccountType, RegExp][] = [
  ['heading', /^(?:overskrift(?: ?start)?|head(?:ing|er)(?: ?start)?|fra sum|begin total|sideskift|tekst)$/],
  [
    'total',
    /^(?:sum ?(?:fra|interval|alfa|alpha|konto)?|til sum|(?:end |sub)?total(?: ?from)?|i alt|sammentaelling|beregning)$/,
  ],
  [
    'balanceSheet',
    /^(?:status|balance(?: sheet)?|(?:anlaegs|omsaetnings)?aktiv(?:er)?|passiv(?:er)?|egenkapital|gaeld|bank|equity|(?:\w+ ){0,2}(?:assets?|liabilit(?:y|ies))|accounts (?:payable|receivable))$/,
  ],
  [
    'balanceSheet',
    /^(?:likvide \w+|(?:vare)?(?:lager|beholdning(?:er)?)|(?:debitor|kreditor)(?:er)?|(?:kort|lang)fristet gaeld|hensaettelser|(?:aktie|selskabs)kapital|inventory|(?:debtor|creditor)s?|(?:short|long) term debt|provisions|share capital)$/,
  ],
  ['income', /^(?:(?:andre )?indtaegt(?:er)?|omsaetning|revenue|sales|(?:other )?income)$/],
  [
    'cost',
    /^(?:udgift(?:er)?|omkostning(?:er)?|(?:other )?expenses?|overheads?|(?:direct )?costs?|vareforbrug|cost of goods sold)$/,
  ],
  ['depreciation', /^(?:afskrivning(?:er)?|depreciations?)$/],
  ['posting', /^(?:drift|resultat(?:opgoerelse)?|konto|posting|income statement|profit ?(?:and )?loss|p l)$/],
];

/** What a cell in a column such as `Kontotype` says about its row. */
export function accountTypeOf(cell: Cell | undefined): AccountType | undefined {
  const words = normaliseHeader(cell);
  return SPELLINGS.find(([, pattern]) => pattern.test(words))?.[0];
}
