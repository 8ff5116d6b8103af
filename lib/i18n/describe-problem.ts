import type { Locale } from './locale';
import type { Place, Problem } from './problem';
import { translatorFor } from './translator';

function describePlace({ file, sheet, row, column, report }: Place, locale: Locale): string {
  const t = translatorFor(locale);
  return [
    file,
    sheet && t('common.place.sheet', { sheet }),
    row && t('common.place.row', { row: String(row) }),
    column && t('common.place.column', { column }),
    report && t('common.place.report', { gsrn: report.gsrn, year: String(report.year) }),
  ]
    .filter(Boolean)
    .join(', ');
}

/** One line: where, then what. */
export function describeProblem(problem: Problem, locale: Locale): string {
  // A stored problem's values cannot be checked against its message at compile time.
  const t = translatorFor(locale) as (key: string, values: Problem['values']) => string;
  const cause = t(`problems.${problem.code}`, problem.values);
  const place = describePlace(problem, locale);
  return place ? `${place}: ${cause}` : cause;
}
