import { splitUnit } from '@/lib/cost-sheets/read/units';
import type { Locale } from '@/lib/i18n/locale';
import type { Problem } from '@/lib/i18n/problem';
import { cellText, columnLabel, normaliseHeader } from '@/lib/sheets/headers';
import { inferNumberLocale, parseOre } from '@/lib/sheets/numbers';
import type { Cell } from '@/lib/sheets/workbook';
import type { Ore } from '@/lib/units/money';
import { accountTypeOf, type AccountType } from './account-types';
import type { AmountColumn } from './amount-columns';
import {
  accountNumberIn,
  isBookedAmount,
  isWording,
  mostly,
  splitAccount,
  splitSide,
  type BodyRow,
  type Column,
  type Table,
} from './table';

/** A row of the table: a heading, an account or a subtotal. */
export interface Entry {
  row: number;
  number: string | null;
  name: string;
  /** The name, normalised. */
  words: string;
  types: AccountType[];
  /** With the file's own sign. Null when the row has no amount in any column. */
  ore: Ore | null;
  followsGap: boolean;
}

const TOTALLING_HEADER = /^(?:sammentaelling|totall?ing|sum ?fra|sum ?interval)$/;

/** Kroner for each unit of the column's figures, as its header or the title says. */
function scaleOf({ titles }: Table, { words }: AmountColumn): number {
  // A bare number in a title is more likely an account than a unit.
  const stated = titles
    .flat()
    .map(normaliseHeader)
    .filter((text) => /kr\b|kroner|dkk|tusind|thousand|\bi (?:hele )?1 ?000$/.test(text));
  return (
    [words, ...stated].map((text) => splitUnit(text).unit).find((unit) => unit?.measures === 'money')
      ?.scale ?? 1
  );
}

function labelOf(table: Table, cells: Cell[], namesHoldNumbers: boolean): Pick<Entry, 'number' | 'name'> {
  // Headings and totals often stand in another column than the accounts' names.
  const elsewhere = cells.slice(0, table.name.index).findLast((cell) => isWording(cell));
  const text = (cellText(cells[table.name.index]) ?? cellText(elsewhere) ?? '').replace(/\s+/g, ' ');
  const own = table.number ? accountNumberIn(cells[table.number.index]) : null;
  const split = splitAccount(text);
  return (own ? split.number === own : namesHoldNumbers) ? split : { number: own, name: text };
}

export function readEntries(
  table: Table,
  columns: AmountColumn[],
  chosen: AmountColumn,
  fallbackLocale: Locale | undefined,
): { entries: Entry[]; problems: Problem[] } {
  const problems: Problem[] = [];
  const figureColumns = columns.flatMap(({ column, credit }) => (credit ? [column, credit] : [column]));
  const locale = inferNumberLocale(figureColumns.flatMap(({ cells }) => cells)) ?? fallbackLocale;
  const scale = scaleOf(table, chosen);
  const namesHoldNumbers =
    !table.number &&
    table.name.cells.filter((cell) => isWording(cell) && splitAccount(cell).number).length > 1;
  const totalling = table.rest.find(({ words }) => TOTALLING_HEADER.test(words));
  const isNegative = (cell: Cell): boolean => /^[-−(]|-$/.test(cellText(cell) ?? '');
  const credits = chosen.credit?.cells.filter((cell) => /[1-9]/.test(cellText(cell) ?? '')) ?? [];
  const creditSign = mostly(credits, isNegative) ? 1 : -1;

  const oreIn = ({ row, cells }: BodyRow, { index, header }: Column): number => {
    const { figure, isCredit } = splitSide(cells[index]);
    const amount = parseOre(figure, locale, scale);
    if (!amount.ok) problems.push({ ...amount.problem, row, column: columnLabel(index, header) });
    const ore = (amount.ok && amount.value) || 0;
    const side = chosen.side && cellText(cells[chosen.side.index]);
    return !chosen.credit && (isCredit || /^[kc]/i.test(side ?? '')) ? -Math.abs(ore) : ore;
  };

  const entries: Entry[] = [];
  for (const bodyRow of table.body) {
    const { row, cells } = bodyRow;
    const { number, name } = labelOf(table, cells, namesHoldNumbers);
    // On an account, text in place of an amount is an error. Elsewhere it is a page number or the like.
    const hasAmount = figureColumns.some(({ index }) =>
      number ? cellText(cells[index]) : isBookedAmount(cells[index]),
    );
    if (!name && !hasAmount) continue;
    const types = table.types.flatMap(({ index }) => accountTypeOf(cells[index]) ?? []);
    if (totalling && /[1-9]/.test(cellText(cells[totalling.index]) ?? '')) types.push('total');
    const ore =
      hasAmount && !types.includes('heading')
        ? oreIn(bodyRow, chosen.column) + (chosen.credit ? creditSign * oreIn(bodyRow, chosen.credit) : 0)
        : null;
    entries.push({
      row,
      number,
      name,
      words: normaliseHeader(name),
      types,
      ore,
      followsGap: entries.at(-1)?.row !== row - 1,
    });
  }
  return { entries, problems };
}
