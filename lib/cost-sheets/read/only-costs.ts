import { warning, type Problem } from '@/lib/i18n/problem';
import { columnLabel } from '@/lib/sheets/headers';
import { holdsNumber } from '@/lib/sheets/numbers';
import type { Row } from './body-rows';
import { isBudget } from './budget';
import type { Heading } from './columns';
import { asIncome, holdsMoney, incomeColumns, incomeDoubt, isIncome } from './income';
import type { Section } from './table';
import { labelsOver, yearInTitles } from './titles';
import { yearInHeading } from './year-headings';

/** A table with years down with its columns of income marked as such, and without its budget and its rows of income. */
export function onlyCosts(
  { header, titles, ownTitles }: Section,
  allHeadings: Heading[],
  rows: Row[],
): { headings: Heading[]; body: Row[]; warnings: Problem[] } {
  const warnings: Problem[] = [];
  const income = incomeColumns(ownTitles, allHeadings);
  const headings = allHeadings.map((heading, index): Heading => {
    const planned = holdsMoney(heading) && isBudget(labelsOver(titles, index));
    if (!planned && !income.has(index)) return heading;
    if (rows.some(({ cells }) => holdsNumber(cells[index]))) {
      const place = { row: header + 1, column: columnLabel(index, heading.text) };
      warnings.push(...(planned ? [warning('costBudgetLeftOut', place)] : incomeDoubt(heading, place)));
    }
    return planned ? { ...heading, column: 'ignore' } : asIncome(heading);
  });

  const yearIndex = headings.findIndex(({ column }) => column === 'year');
  const titleYear = yearInTitles(titles);
  const titleLabels = labelsOver(titles, 0).filter((cell) => /\d{4}/.test(String(cell)));
  const body = rows.filter(({ cells, number, subheading }) => {
    // A note or a source may mention a budget without the row being one.
    const own = cells.filter(
      (cell, index) => cell !== null && (index === yearIndex || !headings[index]?.column),
    );
    const year = yearIndex < 0 ? titleYear : yearInHeading(cells[yearIndex]);
    const planned = isBudget([...own, subheading, ...titleLabels], year);
    if (!planned && !isIncome([...own, subheading])) return true;
    warnings.push(warning(planned ? 'costBudgetLeftOut' : 'costIncomeLeftOut', { row: number }));
    return false;
  });
  return { headings, body, warnings };
}
