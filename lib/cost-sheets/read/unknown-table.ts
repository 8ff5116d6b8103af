import { cellText } from '@/lib/sheets/headers';
import type { Workbook } from '@/lib/sheets/workbook';
import { isFigure, looksLikeGsrn, yearIn } from './cells';
import { readHeading } from './columns';
import { unknownColumn, type UnknownColumn } from './table';

const SEARCHED_ROWS = 30;

/** For a sheet with too few known headers to be recognised: the others of a table that has years and figures. */
export function columnsOfUnknownTable({ sheets }: Workbook): UnknownColumn[] {
  for (const { rows } of sheets) {
    const filled = rows.slice(0, SEARCHED_ROWS).filter((row) => row.some((cell) => cell !== null));
    const first = filled.findIndex(
      (row) => row.some(isFigure) && row.some((cell) => yearIn(cell) || looksLikeGsrn(cell)),
    );
    const headings = filled[first - 1]?.map((cell) => readHeading(cell, {})) ?? [];
    const unknown = headings.flatMap((heading, index) => {
      if (!heading.key || heading.column) return [];
      const cells = filled.slice(first).flatMap((row) => cellText(row[index]) ?? []);
      const { key, header, samples } = unknownColumn(heading, cells, {});
      return { key, header, samples };
    });
    if (unknown.length > 0) return unknown;
  }
  return [];
}
