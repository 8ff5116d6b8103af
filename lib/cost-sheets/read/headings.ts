import { yearIn } from '@/lib/sheets/dates';
import { looksLikeGsrn } from '@/lib/sheets/gsrn';
import { cellText, columnLabel, normaliseHeader } from '@/lib/sheets/headers';
import type { Cell } from '@/lib/sheets/workbook';
import { isOnlyUnit, readHeading, type ColumnChoices, type CostColumn, type Heading } from './columns';
import type { Section } from './table';

export function isUnitRow(row: Cell[] | undefined): boolean {
  const cells = (row ?? []).filter((cell) => cell !== null);
  return (
    cells.some(isOnlyUnit) && cells.every((cell) => typeof cell === 'string' && !/^[\d\s.,-]+$/.test(cell))
  );
}

/** The headings of a header row, completed from a row of group headers above it and a row of units below. */
export function headingsAt(rows: Cell[][], at: number, choices: ColumnChoices): Heading[] {
  const [above = [], own = [], below = []] = [rows[at - 1], rows[at], rows[at + 1]];
  const units = isUnitRow(below) ? below : [];
  const hasGroups = above.filter((cell) => cell !== null).length > 1;
  return Array.from({ length: Math.max(own.length, hasGroups ? above.length : 0) }, (_, index) => {
    const read = (...cells: (Cell | undefined)[]): Heading =>
      readHeading(cells.map(cellText).join(' ').trim(), choices);
    const heading = read(own[index], units[index]);
    if (heading.column) return heading;
    // A header that is merged over two rows has its text in the upper one.
    const completed = [read(above[index], own[index], units[index]), read(own[index])];
    return (
      completed.find(({ column }) => column) ?? (heading.text || !hasGroups ? heading : read(above[index]))
    );
  });
}

/** A heading for every column in use, with turbine numbers and years found by content where need be. */
export function sectionHeadings({ rows, header, end, choices }: Section): Heading[] {
  const body = rows.slice(header + 1, end);
  const named = headingsAt(rows, header, choices);
  const width = body.reduce((widest, row) => Math.max(widest, row.length), named.length);
  const headings = Array.from({ length: width }, (_, index): Heading => {
    const heading = named[index];
    if (heading?.key) return heading;
    const key = normaliseHeader(`column ${columnLabel(index, null)}`);
    return { key, text: heading?.text ?? '', column: heading?.column ?? choices[key] };
  });

  const claim = (
    column: CostColumn,
    eligible: (heading: Heading) => boolean,
    test: (cell: Cell) => unknown,
  ): void => {
    if (headings.some((heading) => heading.column === column)) return;
    const candidates = headings.flatMap((heading, index) =>
      !heading.column && eligible(heading) ? [index] : [],
    );
    const found = headings[findColumnByContent(body, candidates, test) ?? -1];
    if (found) found.column = column;
  };
  claim('gsrn', () => true, looksLikeGsrn);
  claim('year', ({ text, key }) => text === '' || /^dat[oe]$/.test(key), yearIn);
  return headings;
}

const SAMPLE_ROWS = 200;

/** The first of the candidate columns where most filled cells pass the test, for a header that says too little. */
export function findColumnByContent(
  body: Cell[][],
  candidates: number[],
  test: (cell: Cell) => unknown,
): number | undefined {
  const sample = body.slice(0, SAMPLE_ROWS);
  return candidates.find((index) => {
    const filled = sample.map((row) => row[index] ?? null).filter((cell) => cell !== null);
    return filled.length > 0 && filled.filter(test).length * 2 >= filled.length;
  });
}
