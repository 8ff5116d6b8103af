import type { Locale } from '@/lib/i18n/locale';
import { inferNumberLocale } from '@/lib/sheets/numbers';
import type { Cell } from '@/lib/sheets/workbook';
import { isAmount, measureOf } from './columns';
import type { Field, Table } from './table';

function* cellsOf(tables: Table[], wanted: (field: Field) => boolean): Generator<Cell> {
  for (const { entries } of tables) {
    for (const { fields } of entries) for (const field of fields) if (wanted(field)) yield field.cell;
  }
}

function theOnly(locales: Iterable<Locale | undefined>): Locale | undefined {
  const [first, second] = [...new Set(locales)].filter((locale) => locale !== undefined);
  return second ? undefined : first;
}

/** Kroner have no third decimal, so `25.000` among them shows the point to be the thousands separator. */
function* localesOfThousands(kroner: Iterable<Cell>): Generator<Locale> {
  for (const cell of kroner) {
    const separator = typeof cell === 'string' && /(?<![\d.,])[1-9]\d{0,2}([.,])\d{3}(?!\d)/.exec(cell)?.[1];
    if (separator) yield separator === '.' ? 'da' : 'en';
  }
}

/** How a sheet means `1,234`: by its other numbers, else as the user says, else by separator and headers. */
export function settleNumberLocale(
  tables: Table[],
  chosen: Locale | undefined,
  separator: Locale | undefined,
): Locale | undefined {
  const headers = theOnly(tables.flatMap(({ headings }) => headings.map(({ language }) => language)));
  return (
    inferNumberLocale(cellsOf(tables, ({ column }) => measureOf(column) !== undefined)) ??
    theOnly(localesOfThousands(cellsOf(tables, ({ column, scale }) => isAmount(column) && scale === 1))) ??
    chosen ??
    // Danish Excel writes semicolons under headers in any language; commas under Danish headers leave it open.
    (separator === 'da' ? separator : theOnly([separator, headers]))
  );
}
