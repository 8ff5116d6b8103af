import { likelySlips } from '@/lib/costs/plausibility';
import type { TurbineWithCosts } from '@/lib/costs/turbine-costs';
import type { Problem } from '@/lib/i18n/problem';
import { draftBefore, draftOf } from './fills';
import type { GridState, Row } from './state';

/** Checks a year as it stands on the screen against the year before as that stands. */
export function slipsIn(row: Row, { rows, locale }: GridState, turbine: TurbineWithCosts): Problem[] {
  const { year, values } = draftOf(row, locale);
  if (!values) return [];
  const previous = draftBefore(row, rows, locale)?.values ?? null;
  return likelySlips(
    { year, values },
    { ...turbine, previous, registerKwh: row.saved.register?.kwh ?? null },
  );
}
