import type { Cell } from './workbook';

/** The cell as trimmed text, or null when it is blank. A date reads `YYYY-MM-DD`. */
export function cellText(cell: Cell | undefined): string | null {
  if (cell === null || cell === undefined) return null;
  return typeof cell === 'object' ? cell.date : String(cell).trim() || null;
}

/**
 * Lower-case words with one space between them; æ, ø and å become ae, oe and aa, as people without
 * those keys type them. `Rotor-diameter (m)` gives `rotor diameter m`, and `Møllenummer` `moellenummer`.
 */
export function normaliseHeader(cell: Cell | undefined): string {
  return (cellText(cell) ?? '')
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll('æ', 'ae')
    .replaceAll('ø', 'oe')
    .replaceAll('å', 'aa')
    .replace(/\p{Cf}/gu, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}

/** A column as its reader finds it in the spreadsheet, such as `E (Service)`. Index 0 is column A. */
export function columnLabel(index: number, header: Cell | undefined): string {
  const text = cellText(header)?.replace(/\s+/g, ' ');
  return text ? `${columnLetters(index)} (${text})` : columnLetters(index);
}

/** From lists such as `{ town: 'by, postby' }`, the column for each name. Spaces do not count. */
export function columnsByName<Column extends string>(
  names: Partial<Record<Column, string>>,
): Map<string, Column> {
  return new Map(
    Object.entries<string | undefined>(names).flatMap(([column, list = '']) =>
      list
        .replaceAll(' ', '')
        .split(',')
        .map((name) => [name, column as Column]),
    ),
  );
}
