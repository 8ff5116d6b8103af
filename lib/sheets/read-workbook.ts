import { error, Refusal } from '@/lib/i18n/problem';
import { decodeText } from './decode-text';
import { readSpreadsheet } from './read-spreadsheet';
import { readText } from './read-text';
import type { Workbook } from './workbook';

export function readWorkbook(bytes: Uint8Array, fileName: string): Workbook {
  const binary = (bytes[0] === 0x50 && bytes[1] === 0x4b) || (bytes[0] === 0xd0 && bytes[1] === 0xcf);
  try {
    return { fileName, ...(binary ? readSpreadsheet(bytes) : readText(decodeText(bytes))) };
  } catch (cause) {
    throw cause instanceof Refusal ? cause : new Refusal(error('fileDamaged', { file: fileName }));
  }
}
