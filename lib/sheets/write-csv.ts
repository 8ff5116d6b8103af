import type { Locale } from '@/lib/i18n/locale';
import { protectText } from './csv-text';
import type { Cell } from './workbook';

/** Pass numbers as numbers: a string is always written so that it stays text. */
export type OutputCell = Cell | undefined;

const BYTE_ORDER_MARK = '\uFEFF';

function formatField(cell: OutputCell, locale: Locale): string {
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'object') return cell.date;
  if (typeof cell === 'number') {
    return Number.isFinite(cell) ? String(cell).replace('.', locale === 'da' ? ',' : '.') : '';
  }
  // Every separator is quoted, in case the file is opened with another language's settings.
  const text = protectText(cell);
  return /[",;|\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** CSV that Excel opens correctly in that language. Without the byte order mark it garbles æ, ø and å. */
export function writeCsv(rows: OutputCell[][], locale: Locale): string {
  const separator = locale === 'da' ? ';' : ',';
  const lines = rows.map((row) => `${row.map((cell) => formatField(cell, locale)).join(separator)}\r\n`);
  return BYTE_ORDER_MARK + lines.join('');
}
