import { parsePeriod } from '@/lib/sheets/dates';
import { cellText } from '@/lib/sheets/headers';
import { isCalendarYear, periodIn, type Period } from './period';
import { isBookedAmount, mostly, type Column, type Table } from './table';

/** One set of balances: a column, or a debit column with its credit column. */
export interface AmountColumn {
  header: string;
  words: string;
  column: Column;
  credit?: Column;
  /** A column of `D` and `K` that gives the amounts their signs. */
  side?: Column;
}

const DEBIT = /\b(?:debet|debits?|dr)(?:beloeb|saldo)?\b/;
const CREDIT = /\b(?:[kc]redits?|cr)(?:beloeb|saldo)?\b/;
const NOT_AMOUNTS =
  /^(?:moms|vat|tax)|nr$|nummer$|type|\b(?:pct|procent|percent|inde(?:x|ks)|note|antal|maengde|kvantum|enheder|quantity|pris|kwh|niveau|level|gruppe|group|afdeling)\b|^(?:sum ?fra|fra konto|modkonto)|sammentaelling|totaling|indrykning|indentation|afvigelse|difference|forskel|variance|gennemsnit|average/;
const LAST_YEAR = /aaret foer|(?:sidste|forrige|foregaaende) |\b(?:i fjor|ly|py)\b|(?:last|previous|prior) /;
const NOT_THE_YEARS_COSTS = /budget|primo|opening|beginning|start|aabning|forecast|prognose/;
const YEAR_TO_DATE = /til dato|to date|\b(?:aa ?t ?d|ytd|i alt|total|akk\w*)\b/;
const CLOSING = /ultimo|closing|ending|slut|saldo|balance/;
const MOVEMENT = /period|bevaegelse|movement|net change/;
const SUM = /\b(?:sum|samlet|ialt)\b/;
const QUARTER_OR_HALF = /\b(?:\d?kv(?:t|artal)?\d?|[qk][1-4]|qtr|quarter|\d?halvaar|half|h[12])\b/;
const ALL_QUARTERS = /\b(?:[qk] ?)?1 (?:kvt? |kvartal )?(?:til |to )?(?:[qk] ?)?4\b/;

function isFilledIn(table: Table, column: Column): boolean[] {
  return table.body.map(({ cells }) => /[1-9]/.test(cellText(cells[column.index]) ?? ''));
}

/** Without headers, debit and credit show by standing on different rows, bar a sum or two. */
function arePair(table: Table, left: Column, right: Column): boolean {
  if (left.words || right.words) return DEBIT.test(left.words) && CREDIT.test(right.words);
  const [inLeft, inRight] = [isFilledIn(table, left), isFilledIn(table, right)];
  const inBoth = inLeft.filter((filled, index) => filled && inRight[index]).length;
  return inBoth <= inRight.filter(Boolean).length / 2 && inBoth < inLeft.filter(Boolean).length / 2;
}

function holdsAmounts({ header, words, cells }: Column): boolean {
  if (header.includes('%') || NOT_AMOUNTS.test(words)) return false;
  const written = cells.filter((cell) => cell !== '-');
  return DEBIT.test(words) || CREDIT.test(words)
    ? !mostly(cells, isSide)
    : mostly(written, isBookedAmount) || (CLOSING.test(words) && cells.some(isBookedAmount));
}

function isSide(cell: unknown): boolean {
  return typeof cell === 'string' && /^(?:[dkc]|[dc]r|deb[ei]t|[kc]redit)$/i.test(cell);
}

export function findAmountColumns(table: Table): AmountColumn[] {
  const columns = table.rest.filter(holdsAmounts);
  const found: AmountColumn[] = [];
  for (const column of columns) {
    const last = found.at(-1);
    const open = last && !last.credit ? last.column : undefined;
    const isReversed = open && column.words && arePair(table, column, open);
    if (open && (isReversed || arePair(table, open, column))) {
      const [debit, credit] = isReversed ? [column, open] : [open, column];
      const header = [debit.header, credit.header].filter(Boolean).join(' / ');
      found.splice(-1, 1, { header, words: open.words, column: debit, credit });
    } else {
      const side = table.rest.find(
        ({ index, cells }) => Math.abs(index - column.index) === 1 && mostly(cells, isSide),
      );
      found.push({ header: column.header, words: column.words, column, side });
    }
  }
  return found;
}

/** The period of a column's figures, by its own header or else by the title's. */
export function periodOfColumn({ column, words }: AmountColumn, title: Period | null): Period | null {
  const own = periodIn(column.header);
  if (own && (own.to || own.year !== title?.year)) return own;
  if (!title) return null;
  if (LAST_YEAR.test(words)) return { ...title, year: title.year - 1 };
  // December's report has the whole year in its year-to-date column.
  const isCumulative = YEAR_TO_DATE.test(words) || /ultimo|closing/.test(words);
  const startedThisYear = title.from?.startsWith(String(title.year));
  return isCumulative && startedThisYear ? { ...title, from: `${title.year}-01-01` } : title;
}

function monthIn(header: string): ReturnType<typeof parsePeriod> {
  // Any year will do for a month's bare name.
  const period = parsePeriod(/^\p{L}+\.?$/u.test(header) ? `${header} 2000` : header);
  return period?.month ? period : null;
}

/** Whether the header names a month, a quarter or a half of the year. */
export function isPartOfYear({ column: { header }, words }: AmountColumn, columns: AmountColumn[]): boolean {
  if (QUARTER_OR_HALF.test(words)) return !ALL_QUARTERS.test(words);
  const own = monthIn(header);
  if (!own) return false;
  if (own.month !== 12) return true;
  // The balance at the end of December is the year's, but December beside November is a month.
  const others = columns.map(({ column }) => monthIn(column.header));
  return !/\b31\b/.test(header) && others.some((other) => other?.year === own.year && other.month !== 12);
}

/** The columns most likely to hold the whole of the year that the report is about. Several are a tie. */
export function likeliestColumns(columns: AmountColumn[], title: Period | null): AmountColumn[] {
  const yearOf = ({ column }: AmountColumn): number | undefined => periodIn(column.header)?.year;
  const actuals = columns.filter(({ words }) => !NOT_THE_YEARS_COSTS.test(words) && !LAST_YEAR.test(words));
  const years = actuals.flatMap((column) => yearOf(column) ?? []);
  const year = title && years.includes(title.year) ? title.year : Math.max(title?.year ?? 0, ...years);
  const coversYear = title?.from !== undefined && isCalendarYear(title);
  const hasOpening = columns.some(({ words }) => /primo|opening/.test(words));

  const rank = (candidate: AmountColumn): number => {
    const { words, column, credit } = candidate;
    if (!actuals.includes(candidate)) return 0;
    if ((yearOf(candidate) ?? year) !== year) return 1;
    if (column.cells.length === 0 || isPartOfYear(candidate, columns)) return 2;
    if (YEAR_TO_DATE.test(words) || (SUM.test(words) && !credit)) return 6;
    if (MOVEMENT.test(words)) return coversYear ? 7 : 3;
    // Debit and credit leave no doubt about signs, which a balance beside them may.
    if (CLOSING.test(words)) return 4;
    return credit && (coversYear || !hasOpening) ? 5 : 3;
  };
  const ranks = columns.map(rank);
  return columns.filter((_, index) => ranks[index] === Math.max(...ranks));
}
