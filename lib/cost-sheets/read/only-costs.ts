import { warning, type Problem } from '@/lib/i18n/problem';
import { columnLabel } from '@/lib/sheets/headers';
import { holdsNumber } from '@/lib/sheets/numbers';
import type { Row } from './body-rows';
import { isBudget } from './budget';
import type { Heading } from './columns';
import { holdsMoney, incomeColumns, isIncome } from './income';
import type { Section } from './table';
import { labelsOver, yearInTitles } from './titles';
import { yearInHeading } from './year-headings';

/** A table with years down without its columns and rows of income and budget, and a warning for each. */
export function onlyCosts(
  { header, titles, ownTitles }: Section,
  allHeadings: Heading[],
  rows: Row[],
): { headings: Heading[]; body: Row[]; warnings: Problem[] } {
  const warnings: Problem[] = [];
  const income = incomeColumns(ownTitles, allHeadings);
  const headings = allHeadings.map((heading, index): Heading => {
    if (!income.has(index) && !(holdsMoney(heading) && isBudget(labelsOver(titles, index)))) return heading;
    if (rows.some(({ cells }) => holdsNumber(cells[index]))) {
      const place = { row: header + 1, column: columnLabel(index, heading.text) };
      warnings.push(warning(income.has(index) ? 'costIncomeLeftOut' : 'costBudgetLeftOut', place));
    }
    return { ...heading, column: 'ignore' };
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
