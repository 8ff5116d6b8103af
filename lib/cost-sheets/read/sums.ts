import { parseNumber, holdsNumber } from '@/lib/sheets/numbers';
import type { Cell } from '@/lib/sheets/workbook';

/** How many of the last `rows` the amounts in `cells` are the sums of, give or take their rounding; or 0. */
export function rowsSummed(cells: Cell[], rows: Cell[][], amountIndexes: number[]): number {
  const filled = amountIndexes.filter((index) => holdsNumber(cells[index]));
  if (filled.length === 0) return 0;
  for (const locale of ['da', 'en'] as const) {
    const amount = (cell: Cell | undefined): number => {
      const number = parseNumber(cell, locale);
      return number.ok ? (number.value ?? 0) : NaN;
    };
    let left = filled.map((index) => amount(cells[index]));
    for (let count = 1; count <= rows.length; count++) {
      left = left.map((rest, at) => rest - amount(rows.at(-count)?.[filled[at] ?? 0]));
      if (left.every((rest) => Math.abs(rest) <= count / 2)) return count;
      if (left.some(Number.isNaN)) break;
    }
  }
  return 0;
}
