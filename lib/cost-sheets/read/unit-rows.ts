import { cellText, normaliseHeader } from '@/lib/sheets/headers';
import { holdsNumber } from '@/lib/sheets/numbers';
import type { Cell } from '@/lib/sheets/workbook';
import { isOnlyUnit, mentionsCosts } from './columns';
import { splitUnit, type Unit } from './units';

const UNIT_LABEL = /^(?:$|enhed|unit|beloeb|amount)/;

/** A row that gives the years above it their units. Beside `Revisor`, `1.000 kr.` is an amount, and `Pris;kr.` is about one line. */
export function givesUnits(label: Cell | undefined, values: (Cell | undefined)[]): boolean {
  const filled = values.filter(cellText);
  if (filled.length === 0) return isOnlyUnit(label);
  return (
    filled.every((cell) => isOnlyUnit(cell) && /\p{L}/u.test(String(cell))) &&
    (UNIT_LABEL.test(normaliseHeader(label)) || (mentionsCosts(label) && !filled.some(holdsNumber)))
  );
}

/** The cell of such a row that holds for a column. A merged cell has its text furthest left. */
function unitCellAt(row: Cell[], index: number): Cell | undefined {
  return row.slice(0, index + 1).findLast(isOnlyUnit);
}

export function unitAt(row: Cell[], index: number): Unit | undefined {
  return splitUnit(normaliseHeader(unitCellAt(row, index))).unit;
}
