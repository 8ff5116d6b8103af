import type { Format } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locale';
import type { Problem } from '@/lib/i18n/problem';
import {
  investmentFrom,
  isAmount,
  isText,
  type InvestmentField,
  type InvestmentValues,
} from '@/lib/investments/investment';
import { cellText } from '@/lib/sheets/headers';
import { parseNumber, parseOre } from '@/lib/sheets/numbers';
import type { Cell } from '@/lib/sheets/workbook';

export interface Reading {
  /** An unreadable cell counts as blank. */
  values: InvestmentValues;
  problems: Problem[];
}

/** From a form's fields or a sheet's row. `scale` is 1000 for a cell in t.kr. */
export function readInvestment(
  cellOf: (field: InvestmentField) => { cell: Cell | undefined; scale?: number },
  locale: Locale | undefined,
): Reading {
  const problems: Problem[] = [];
  const values = investmentFrom((field) => {
    const { cell, scale } = cellOf(field);
    if (isText(field)) return cellText(cell)?.replace(/\r\n?/g, '\n') ?? null;
    const figure = isAmount(field)
      ? parseOre(cell, locale, scale)
      : parseNumber(cellText(cell)?.replace(/\s*(?:år|years?)$/i, ''), locale);
    if (!figure.ok) problems.push({ ...figure.problem, field });
    if (!figure.ok || figure.value === null) return null;
    // Accounts write a grant with a minus as often as without.
    return field === 'grantOre' ? Math.abs(figure.value) : figure.value;
  });
  return { values, problems };
}

/** Empty where the field is blank. */
export function showField(values: InvestmentValues | null, field: InvestmentField, format: Format): string {
  const value = values?.[field] ?? '';
  return typeof value === 'number' && isAmount(field) ? format.kroner(value) : String(value);
}
