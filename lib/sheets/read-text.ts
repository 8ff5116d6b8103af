import type { Locale } from '@/lib/i18n/locale';
import { textCell } from './csv-text';
import { splitDelimited } from './delimited';
import { limitRefusal, MAX_COLUMNS, SizeBudget } from './limits';
import type { Cell, Workbook } from './workbook';

/** In order of preference: commas also turn up inside numbers and names. */
const SEPARATORS = ['\t', ';', '|', ','];
const SEPARATOR_LOCALES: Record<string, Locale> = { ';': 'da', ',': 'en' };
const SAMPLE_CHARACTERS = 100_000;
const QUOTED_FIELD = /(?<=^|[\t;|,\r\n] ?)"(?:[^"]|"")*"(?=[\t;|,\r\n]|$)/g;

/** Grows with the number of rows that it splits to one and the same width. */
function regularity(sample: string, separator: string): number {
  const rowsByWidth = new Map<number, number>();
  for (const { length } of splitDelimited(sample, separator)) {
    if (length > 1) rowsByWidth.set(length, (rowsByWidth.get(length) ?? 0) + 1);
  }
  const splitRows = [...rowsByWidth.values()];
  // Rows of other widths count for half, since some programs drop the empty cells at a row's end.
  return Math.max(0, ...splitRows) + splitRows.reduce((sum, rows) => sum + rows, 0);
}

function detectSeparator(text: string): string | undefined {
  const sample = text.slice(0, SAMPLE_CHARACTERS).replace(QUOTED_FIELD, '');
  const scores = SEPARATORS.map((separator) => regularity(sample, separator));
  const best = Math.max(...scores);
  return SEPARATORS.find((_, index) => (scores[index] ?? 0) > best * 0.6);
}

/** Delimited text as one nameless sheet. Every cell is text: only its column can tell what it means. */
export function readText(text: string): Omit<Workbook, 'fileName'> {
  // Excel does not show the `sep=` line, so it does not count as a row.
  const declared = /^"?sep=([^\r\n])"?[;,\t]*(?:\r\n?|\n)/i.exec(text);
  // DOS programs end a file with Ctrl-Z.
  const body = text.slice(declared?.[0].length ?? 0, text.endsWith('\x1a') ? -1 : undefined);
  const separator = declared?.[1] ?? detectSeparator(body) ?? '\t';

  const budget = new SizeBudget();
  const rows: Cell[][] = [];
  for (const fields of splitDelimited(body, separator, MAX_COLUMNS + 1)) {
    if (fields.length > MAX_COLUMNS) throw limitRefusal('tooManyColumns');
    budget.spend(1, fields.length);
    rows.push(fields.map(textCell));
  }
  return { sheets: [{ name: '', rows }], separatorLocale: SEPARATOR_LOCALES[separator] };
}
