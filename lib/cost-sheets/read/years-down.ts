import { error, warning, type Problem } from '@/lib/i18n/problem';
import { cellText, columnLabel } from '@/lib/sheets/headers';
import { holdsNumber } from '@/lib/sheets/numbers';
import { bodyRows, type Row } from './body-rows';
import { isAmount, isCategory, type Heading } from './columns';
import { sectionHeadings } from './headings';
import { onlyCosts } from './only-costs';
import { scaleOf, unknownColumn, type Field, type Section, type Table } from './table';
import { yearInTitles } from './titles';
import { yearInHeading } from './year-headings';

function labelOf(headings: Heading[], index: number): string {
  return columnLabel(index, headings[index]?.text);
}

/** Several columns may add up to one category, but the same header twice is more likely a slip. */
function repeatedColumns(headings: Heading[], row: number): Problem[] {
  const seen = new Map<string, number>();
  return headings.flatMap(({ column, key }, index) => {
    if (!column || column === 'ignore' || column === 'note' || column === 'status') return [];
    const identity = isCategory(column) || column === 'income' ? key : column;
    const first = seen.get(identity);
    seen.set(identity, index);
    if (first === undefined) return [];
    return error('costColumnRepeated', {
      row,
      column: labelOf(headings, index),
      values: { other: labelOf(headings, first) },
    });
  });
}

/** True when each turbine's number is written once, above its other years: merged cells read like that. */
function namesEachTurbineOnce(body: Row[], gsrnIndex: number): boolean {
  const numbers = body.map(({ cells }) => cellText(cells[gsrnIndex])).filter((text) => text !== null);
  return (
    new Set(numbers).size === numbers.length && body.length - numbers.length >= Math.max(2, numbers.length)
  );
}

/** A table with a row for each turbine-year and a column for each category. */
export function readYearsDown(section: Section): Table {
  const allHeadings = sectionHeadings(section);
  const headerRow = section.header + 1;
  const { body: rows, turbines } = bodyRows(section, allHeadings);
  const { headings, body, warnings } = onlyCosts(section, allHeadings, rows);
  const table: Table = { headings, entries: [], unknown: [], problems: repeatedColumns(headings, headerRow) };

  const headerWidth = section.rows[section.header]?.length ?? 0;
  for (const { cells, number } of section.commaSeparated ? body : []) {
    if (cells.slice(headerWidth).some((cell) => cell !== null))
      table.problems.push(error('costRowTooLong', { row: number }));
  }

  headings.forEach((heading, index) => {
    if (heading.column || (section.commaSeparated && index >= headerWidth)) return;
    const cells = body.map(({ cells }) => cellText(cells[index])).filter((text) => text !== null);
    const place = { row: headerRow, column: labelOf(headings, index) };
    if (cells.some(holdsNumber)) table.unknown.push(unknownColumn(heading, cells, place));
  });

  const gsrnIndex = headings.findIndex(({ column }) => column === 'gsrn');
  const hasYears = headings.some(({ column }) => column === 'year');
  const parkIndex = headings.findIndex(({ column }) => column === 'park');
  const titleYear = hasYears ? undefined : (section.year ?? yearInTitles(section.titles));
  const hasAmounts = headings.some(({ column }) => isAmount(column));
  const onlyGroups = gsrnIndex >= 0 && parkIndex >= 0 && !hasAmounts && table.unknown.length === 0;
  const isIdentified =
    gsrnIndex >= 0 || parkIndex >= 0 || turbines.size > 0 || section.gsrn || section.forPark;
  const missing = [
    !isIdentified && error('costGsrnColumnMissing'),
    !hasYears && !titleYear && !onlyGroups && error('costYearColumnMissing'),
    !section.isFragment && !hasAmounts && !onlyGroups && error('costAmountColumnMissing'),
  ].filter((problem) => problem !== false);
  table.problems.push(...missing.map((problem) => ({ ...problem, row: headerRow })));
  const isRefused = table.problems.length > 0;
  table.problems = table.problems.concat(warnings);
  if (isRefused) return table;
  if (titleYear && !section.year)
    table.problems.push(warning('costYearFromTitle', { row: headerRow, values: { year: titleYear } }));

  const columns = headings.flatMap((heading, index) => {
    if (!heading.column || heading.column === 'ignore') return [];
    const scale = scaleOf(heading, section.titles, index);
    const { column, isSubtotal, role } = heading;
    return [{ index, column, scale, isSubtotal, role, columnLabel: labelOf(headings, index) }];
  });
  const hasParkRows = rows.some(({ cells }) => cellText(cells[parkIndex]) && !cellText(cells[gsrnIndex]));
  const carriesDown = gsrnIndex >= 0 && !hasParkRows && namesEachTurbineOnce(rows, gsrnIndex);
  if (carriesDown)
    table.problems.push(warning('costGsrnCarriedDown', { column: labelOf(headings, gsrnIndex) }));

  let carried: Field | undefined;
  const kept = new Set(body);

  for (const row of rows) {
    const fields = columns.map(({ index, column, scale, isSubtotal, role, columnLabel }): Field => ({
      column,
      scale,
      isSubtotal,
      role,
      columnLabel,
      cell: (column === 'year' ? yearInHeading(row.cells[index]) : null) ?? row.cells[index] ?? null,
      row: row.number,
    }));
    const own = fields.find(({ column, cell }) => column === 'gsrn' && cell !== null);
    if (carriesDown) carried = own ?? carried;
    if (!kept.has(row)) continue;
    const implied = own ? undefined : (carried ?? turbines.get(row));
    if (implied) fields.push(implied);
    if (titleYear) fields.push({ column: 'year', scale: 1, cell: titleYear });
    table.entries.push({ fields, place: { row: row.number } });
  }
  return table;
}
