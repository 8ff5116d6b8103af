import { yearIn } from '@/lib/sheets/dates';
import { cellText, normaliseHeader } from '@/lib/sheets/headers';
import { holdsNumber } from '@/lib/sheets/numbers';
import type { Cell } from '@/lib/sheets/workbook';
import { ACTUAL, PLANNED } from './budget';
import { COST_WORD, FILLER } from './columns';
import { splitUnit, type Unit } from './units';

const KIND_OF_FIGURES = new RegExp(`\\b(?:${ACTUAL}|${PLANNED})\\b`);
/** `1/1-31/12 2024` or `01.01.2024 - 31.12.2024`. */
const WHOLE_YEAR = /^0?1[./-]0?1(?:[./ -](?<from>\d{4}))? ?[-–] ?31[./-]12[./ -](?<to>\d{4})$/;

/** The year of `2024`, `Regnskab 2024` or `2024 (t.kr.)`. A footnote's mark, as in `2024*`, leaves it in doubt. */
export function yearInHeading(cell: Cell | undefined): number | undefined {
  const text = cellText(cell) ?? '';
  const { from, to } = WHOLE_YEAR.exec(text)?.groups ?? {};
  if (to && (from ?? to) === to) return yearIn(to);
  if (yearIn(cell) || holdsNumber(cell) || !/\d{4}/.test(text) || /[*?]/.test(text)) return yearIn(cell);
  const { rest, unit } = splitUnit(normaliseHeader(cell));
  const left = rest.replace(FILLER, '').replace(KIND_OF_FIGURES, '').replace(COST_WORD, '').trim();
  return (unit?.measures ?? 'money') === 'money' && /^\d{4}$/.test(left) ? yearIn(left) : undefined;
}

/** The year `2.000` would else pass for thousands. */
export function unitInYearHeading(cell: Cell | undefined): Unit | undefined {
  return yearIn(cell) ? undefined : splitUnit(normaliseHeader(cell)).unit;
}
