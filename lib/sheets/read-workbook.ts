import { CFB } from '@e965/xlsx';
import { error, Refusal, type ProblemCode } from '@/lib/i18n/problem';
import { decodeText } from './decode-text';
import { limitRefusal, MAX_FILE_BYTES } from './limits';
import { checkMarkupSize } from './measure-markup';
import { openPackage } from './open-package';
import { readSpreadsheet } from './read-spreadsheet';
import { readText } from './read-text';
import type { Workbook } from './workbook';

type Content = Omit<Workbook, 'fileName'>;

const ZIP = /^PK(?:\x03\x04|\x05\x06)/;
/** Random bytes have about 8% control characters. Text has next to none. */
const MAX_CONTROL_SHARE = 0.03;
const COMPOUND_FILE = /^\xd0\xcf\x11\xe0/;
const WRONG_KINDS: [RegExp, ProblemCode][] = [
  [/^\s*%PDF-/, 'fileIsPdf'],
  [
    /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF.{4}WEBP|.{4}ftyp(?:hei|mif|avi)|BM.{4}\0{4})/s,
    'fileIsImage',
  ],
  [/^\{\\rtf/, 'fileIsDocument'],
  [/^(?:\x1f\x8b|7z\xbc\xaf|Rar!\x1a|\xfd7zXZ)/, 'fileIsArchive'],
];

function refuse(code: ProblemCode): never {
  throw new Refusal(error(code));
}

function readPackage(bytes: Uint8Array): Content {
  const opened = openPackage(bytes);
  return readSpreadsheet(opened.bytes, opened.condensed);
}

/** The container of .xls, which also holds old Word files and any encrypted Office file. */
function readCompoundFile(bytes: Uint8Array): Content {
  const container = CFB.read(bytes, { type: 'array' });
  if (CFB.find(container, '/EncryptedPackage')) refuse('fileEncrypted');
  const book = CFB.find(container, '/Workbook') ?? CFB.find(container, '/Book');
  if (!book) refuse('fileIsDocument');
  if (book.content.length < book.size) refuse('fileDamaged');
  return readSpreadsheet(bytes);
}

/** Many programs' "export to Excel" is an HTML table or Excel 2003's XML, named .xls. */
function readMarkup(markup: string): Content {
  if (!/<(?:\w+:)?table[\s>]/i.test(markup)) refuse(/<svg\b/.test(markup) ? 'fileIsImage' : 'fileIsWebPage');
  if (!/<\/(?:\w+:)?table>/i.test(markup)) refuse('fileDamaged');
  checkMarkupSize(markup);
  return readSpreadsheet(markup.trimStart());
}

function readContent(bytes: Uint8Array): Content {
  if (bytes.length > MAX_FILE_BYTES) throw limitRefusal('fileTooLarge');
  const signature = String.fromCharCode(...bytes.subarray(0, 16));
  if (ZIP.test(signature)) return readPackage(bytes);
  if (COMPOUND_FILE.test(signature)) return readCompoundFile(bytes);
  const wrongKind = WRONG_KINDS.find(([pattern]) => pattern.test(signature));
  if (wrongKind) refuse(wrongKind[1]);

  const decoded = decodeText(bytes);
  const start = decoded.slice(0, 4096);
  if (start.replace(/[^\0-\x08\x0e-\x19]/g, '').length > start.length * MAX_CONTROL_SHARE)
    refuse('fileUnrecognised');
  // PostgreSQL cannot store a stray NUL.
  const text = decoded.replaceAll('\0', '');
  return /^\s*<(?:[?!]|(?:html|head|meta|body|div|style|table|workbook|svg)\b)/i.test(start)
    ? readMarkup(text)
    : readText(text);
}

/**
 * The cells of an xlsx, xls, ods or delimited text file, told apart by content: names often lie.
 * Anything else throws a Refusal. Only an import's own process may call it: its memory has no bound.
 */
export function readWorkbook(bytes: Uint8Array, fileName: string): Workbook {
  try {
    const content = readContent(bytes);
    const filled = content.sheets.some(({ rows }) => rows.some((row) => row.some((cell) => cell !== null)));
    return filled ? { fileName, ...content } : refuse('fileEmpty');
  } catch (cause) {
    const encrypted = cause instanceof Error && /password|encrypt/i.test(cause.message);
    const problems =
      cause instanceof Refusal ? cause.problems : [error(encrypted ? 'fileEncrypted' : 'fileDamaged')];
    throw new Refusal(problems.map((problem) => ({ ...problem, file: fileName })));
  }
}
