import { normaliseHeader } from '@/lib/sheets/headers';
import type { Cell } from '@/lib/sheets/workbook';
import { splitUnit } from './units';

export const PLANNED = '(?:drifts)?budget(?:teret)?|prognose|forecast|forventet|estimate?';
export const ACTUAL = '(?:aars|drifts)?regnskab|realiseret|faktisk|actuals?|accounts';

const ONLY_PLANNED = new RegExp(`^(?:\\d{4} )?(?:${PLANNED})(?: for .*)?$`);
const PLANNED_FROM = new RegExp(`\\b(?:${PLANNED}) (?:for )?((?:19|20)\\d\\d)\\b`);
const BOTH = new RegExp(`\\b(?:${ACTUAL}) (?:og |and |mod |vs )?(?:${PLANNED})\\b`);
const ONLY_ACTUAL = new RegExp(`^(?:\\d{4} )?(?:${ACTUAL})(?: \\d{4})?$`);

function wordsOf(cell: Cell | undefined): string {
  return typeof cell === 'string' && /\p{L}/u.test(cell) ? splitUnit(normaliseHeader(cell)).rest : '';
}

export function namesActuals(cell: Cell | undefined): boolean {
  return ONLY_ACTUAL.test(wordsOf(cell));
}

/**
 * Whether the labels over some figures, nearest first, call them a budget.
 * `Budget 2025` says nothing of the years before it, which stand beside it for comparison.
 */
export function isBudget(labels: (Cell | undefined)[], year?: number): boolean {
  for (const words of labels.map(wordsOf)) {
    if (BOTH.test(words)) continue;
    const from = PLANNED_FROM.exec(words)?.[1];
    if (from) return year !== undefined && year >= Number(from);
    if (ONLY_PLANNED.test(words)) return true;
    if (ONLY_ACTUAL.test(words)) return false;
  }
  return false;
}
