import { zipSync } from 'fflate';
import { error, Refusal, type ProblemCode } from '@/lib/i18n/problem';
import { condenseSheet, type CondensedSheet } from './condense-sheet';
import { limitRefusal, MAX_UNPACKED_BYTES, SizeBudget } from './limits';
import { checkMarkupSize, countTags } from './measure-markup';
import { listZip, unpack, type ZipEntry } from './zip';

const WORKSHEET = /^\/?xl\/worksheets\/[^/]+\.xml$/i;
const END_OF_CELLS = /<\/(?:\w+:)?sheetData>$|sheetData ?\/>$/;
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

/** Wipes links and the like, for each of which SheetJS would make every cell in its declared range. */
function wipeAfterCells(sheetXml: Uint8Array): void {
  const decoder = new TextDecoder();
  const closingBracket = 0x3e;
  for (let end = sheetXml.length; end > 0; end--) {
    if (sheetXml[end - 1] !== closingBracket) continue;
    if (END_OF_CELLS.test(decoder.decode(sheetXml.subarray(Math.max(0, end - 32), end)))) {
      sheetXml.fill(0x20, end);
      return;
    }
  }
  throw new Refusal(error('fileDamaged'));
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

  const budget = new SizeBudget();
  const entries = all.filter(({ name }) => !UNNEEDED.test(name));
  const unpacked = entries.map((entry) => {
    const content = unpack(entry);
    if (WORKSHEET.test(entry.name)) countTags(content, budget);
    if (entry.name === OPEN_DOCUMENT_CONTENT) checkMarkupSize(new TextDecoder().decode(content));
    return { name: entry.name, content };
  });

  const condensed: CondensedSheet[] = [];
  const parts = unpacked.map(({ name, content }): [string, Uint8Array] => {
    if (!WORKSHEET.test(name)) return [name, content];
    const sheet = condenseSheet(content);
    if (sheet) condensed.push(sheet);
    else wipeAfterCells(content);
    return [name, sheet?.xml ?? content];
  });
  return { bytes: zipSync(Object.fromEntries(parts), { level: 0 }), condensed };
}
