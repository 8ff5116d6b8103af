import { utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import type { UploadedFile } from '@/lib/imports/upload';

function smallWorkbook(): Record<string, Uint8Array> {
  const book = utils.book_new(utils.aoa_to_sheet([['gsrn', 'year']]), 'Ark1');
  return unzipSync(write(book, { type: 'buffer', bookType: 'xlsx', bookSST: true }));
}

/** A link over every cell of a sheet that is not where Excel puts it. SheetJS makes each of the cells. */
export function linkOverEverything(): UploadedFile {
  const link = '<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>';
  const moved = (text: string): string => text.replaceAll('worksheets/sheet1.xml', 'sheet1.xml');
  const parts = Object.entries(smallWorkbook()).map(([name, content]) => [
    moved(name),
    strToU8(moved(strFromU8(content)).replace('</sheetData>', `$&${link}`)),
  ]);
  return { name: 'link.xlsx', bytes: zipSync(Object.fromEntries(parts)) };
}

/** 12 million shared strings, which unpack to 204 MB. */
export function repeatedStrings(): UploadedFile {
  const item = '<si><t>a</t></si>';
  const strings = Buffer.alloc(12e6 * item.length, item);
  strings.write('<sst>'.padEnd(item.length));
  strings.write('</sst>'.padEnd(item.length), strings.length - item.length);
  const parts = { ...smallWorkbook(), 'xl/sharedStrings.xml': strings };
  return { name: 'strings.xlsx', bytes: zipSync(parts, { level: 1 }) };
}
