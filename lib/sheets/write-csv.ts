import type { Locale } from '@/lib/i18n/locale';
import { protectFormula, protectText } from './csv-text';
import type { OutputCell, OutputTable } from './output-table';

const BYTE_ORDER_MARK = '\uFEFF';

function formatField(cell: OutputCell, locale: Locale, protect: (text: string) => string): string {
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'object') return cell.date;
  if (typeof cell === 'number') {
    return Number.isFinite(cell) ? String(cell).replace('.', locale === 'da' ? ',' : '.') : '';
  }
  // Every separator is quoted, in case the file is opened with another language's settings.
  const text = protect(cell);
  return /[",;|\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function formatRows(rows: OutputCell[][], locale: Locale, protect = protectText): string {
  const separator = locale === 'da' ? ';' : ',';
  return rows
    .map((row) => `${row.map((cell) => formatField(cell, locale, protect)).join(separator)}\r\n`)
    .join('');
}

/** CSV that Excel opens correctly in that language. Without the byte order mark it garbles æ, ø and å. */
export function writeCsv(rows: OutputCell[][], locale: Locale): string {
  return BYTE_ORDER_MARK + formatRows(rows, locale);
}

/** CSV for programs, which want turbine numbers bare. Text that a spreadsheet would run is still marked. */
export function writePlainCsv(rows: OutputCell[][]): string {
  return formatRows(rows, 'en', protectFormula);
}

export async function* streamCsv(
  { columns, batches }: OutputTable,
  locale: Locale,
): AsyncGenerator<Uint8Array> {
  const encoder = new TextEncoder();
  yield encoder.encode(writeCsv([columns.map(({ header }) => header)], locale));
  for await (const rows of batches) yield encoder.encode(formatRows(rows, locale));
}
