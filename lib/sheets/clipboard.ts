import { splitDelimited } from './delimited';

/** The block of cells that a spreadsheet put on the clipboard. A copied empty cell is one empty text. */
export function parseClipboard(text: string): string[][] {
  return [...splitDelimited(text.replace(/\r\n?/g, '\n'), '\t')];
}
