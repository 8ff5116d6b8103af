import type { Draft } from '@/lib/costs/drafts';
import { cellsOf } from '@/lib/costs/grid-cells';
import { likelySlips } from '@/lib/costs/plausibility';
import { CATEGORY_FIELDS } from '@/lib/costs/report';
import type { TurbineWithCosts } from '@/lib/costs/turbine-costs';
import type { Locale } from '@/lib/i18n/locale';
import type { Problem } from '@/lib/i18n/problem';
import { readRow, staysOpen, type Change, type GridState, type Row } from './state';

export function draftOf(row: Row, locale: Locale): Draft {
  return { year: row.saved.year, values: readRow(row, locale).values, prepaid: row.prepaid };
}

/** The year before, unless the turbine was another owner's then. */
export function draftBefore({ saved }: Row, rows: Row[], locale: Locale): Draft | null {
  const row = rows.find((each) => each.saved.year === saved.year - 1 && each.saved.ownerId === saved.ownerId);
  return row ? draftOf(row, locale) : null;
}

/** The fill that leads from one draft to the other. It leaves all other cells as they were typed. */
export function changesBetween(from: Draft, to: Draft, locale: Locale): Change[] {
  const { year } = from;
  const [before, after] = [cellsOf(from.values, locale), cellsOf(to.values, locale)];
  const edits = [...CATEGORY_FIELDS, 'totalOre' as const]
    .filter((field) => before[field] !== after[field])
    .map((field) => ({ year, field, text: after[field] }));
  return from.prepaid === to.prepaid ? edits : [...edits, { year, prepaid: to.prepaid }];
}

/** Checks a year as it stands on the screen against the year before as that stands. */
export function slipsIn(row: Row, { rows, locale }: GridState, turbine: TurbineWithCosts): Problem[] {
  const { year, values } = draftOf(row, locale);
  if (!values || staysOpen(row, locale)) return [];
  const whole = rows.filter((each) => !staysOpen(each, locale));
  const previous = draftBefore(row, whole, locale)?.values ?? null;
  return likelySlips(
    { year, values },
    { ...turbine, previous, registerKwh: row.saved.register?.kwh ?? null },
  );
}
