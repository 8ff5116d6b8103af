import { zipSync } from 'fflate';
import { error, Refusal, type ProblemCode } from '@/lib/i18n/problem';
import { condenseSheet, type CondensedSheet } from './condense-sheet';
import { limitRefusal, MAX_UNPACKED_BYTES } from './limits';
import { checkMarkupSize } from './measure-markup';
import { listZip, unpack, type ZipEntry } from './zip';

const WORKSHEET = /<(?:\w+:)?worksheet[\s>]/;
const END_OF_CELLS = /<\/(?:\w+:)?sheetData>$|sheetData ?\/>$/;
/** Where spreadsheet programs put their sheets. One elsewhere is read all the same, only slower. */
const USUAL_SHEET = /^\/?xl\/worksheets\/[^/]+\.xml$/i;
const UNNEEDED = /\/$|(?:^|\/)(?:media|pictures|thumbnails|embeddings|pivotcache|calcchain)\b/i;
const OPEN_DOCUMENT_CONTENT = 'content.xml';

function whyNotAWorkbook(entries: ZipEntry[]): ProblemCode | undefined {
  const has = (pattern: RegExp): boolean => entries.some(({ name }) => pattern.test(name));
  const textOf = (name: string): string => {
    const entry = entries.find((candidate) => candidate.name === name);
    return entry ? new TextDecoder().decode(unpack(entry)) : '';
  };
  if (entries.some((entry) => entry.encrypted)) return 'fileEncrypted';
  if (has(/^\/?xl\//i)) return undefined;
  if (has(/^(?:word|ppt)\//i)) return 'fileIsDocument';
  if (has(/^Index\/.*\.iwa$/)) return 'fileIsNumbers';
  const manifest = textOf('META-INF/manifest.xml');
  if (manifest.includes('encryption-data')) return 'fileEncrypted';
  if (manifest.includes('opendocument.spreadsheet')) return undefined;
  return manifest.includes('opendocument') ? 'fileIsDocument' : 'fileIsArchive';
}

/** SheetJS would take a worksheet that stops midway for an empty one. */
function isCutOffSheet(part: Uint8Array): boolean {
  const decoder = new TextDecoder();
  if (!WORKSHEET.test(decoder.decode(part.subarray(0, 1024)))) return false;
  const closingBracket = 0x3e;
  for (let end = part.length; end > 0; end--) {
    if (part[end - 1] !== closingBracket) continue;
    if (END_OF_CELLS.test(decoder.decode(part.subarray(Math.max(0, end - 32), end)))) return false;
  }
  return true;
}

export interface Package {
  bytes: Uint8Array;
  /** The worksheets of which `bytes` holds only samples. */
  condensed: CondensedSheet[];
}

/**
 * Checks a zipped workbook (xlsx, xlsb, ods) against the limits and its checksums, and returns it packed
 * anew without compression. SheetJS then sees only what was checked, and nothing is inflated twice.
 */
export function openPackage(bytes: Uint8Array): Package {
  const all = listZip(bytes);
  if (all.reduce((sum, entry) => sum + entry.unpackedBytes, 0) > MAX_UNPACKED_BYTES) {
    throw limitRefusal('unpackedTooLarge');
  }
  const reason = whyNotAWorkbook(all);
  if (reason) throw new Refusal(error(reason));

  const condensed: CondensedSheet[] = [];
  const entries = all.filter(({ name }) => !UNNEEDED.test(name));
  const parts = entries.map((entry): [string, Uint8Array] => {
    const content = unpack(entry);
    if (isCutOffSheet(content)) throw new Refusal(error('fileDamaged'));
    if (entry.name === OPEN_DOCUMENT_CONTENT) checkMarkupSize(new TextDecoder().decode(content));
    const sheet = USUAL_SHEET.test(entry.name) ? condenseSheet(content) : null;
    if (sheet) condensed.push(sheet);
    return [entry.name, sheet?.xml ?? content];
  });
  return { bytes: zipSync(Object.fromEntries(parts), { level: 0 }), condensed };
}
