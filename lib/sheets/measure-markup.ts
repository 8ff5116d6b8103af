import { SizeBudget } from './limits';

/** The last characters seen, a byte each, as in `countTags`. */
function packed(text: string): number {
  return [...text].reduce((bytes, character) => (bytes << 8) | character.charCodeAt(0), 0);
}

const GREATER_THAN = packed('>');
const [CELL_END, PREFIXED_CELL_END] = [packed('/c'), packed(':c')];
const [ROW_END, PREFIXED_ROW_END] = [packed('/row'), packed(':row')];

/** Counts an xlsx sheet's filled rows and cells, long before it is parsed. */
export function countTags(sheetXml: Uint8Array, budget: SizeBudget): void {
  let recent = 0;
  let cellsInRow = 0;
  for (let index = 0; index < sheetXml.length; index++) {
    const byte = sheetXml[index] ?? 0;
    if (byte === GREATER_THAN) {
      const lastTwo = recent & 0xffff;
      if (lastTwo === CELL_END || lastTwo === PREFIXED_CELL_END) {
        budget.spend(0, 1);
        cellsInRow++;
      } else if (cellsInRow > 0 && (recent === ROW_END || recent === PREFIXED_ROW_END)) {
        budget.spend(1, 0);
        cellsInRow = 0;
      }
    }
    recent = (recent << 8) | byte;
  }
}

const ROW_OR_CELL = /<(?:\w+:)?(?:(table-row|tr|row)|table-cell|td|th|cell)(?=[\s/>])([^<>]*)>/gi;
const REPEATS = /(?:-repeated|colspan)\s*=\s*["']?(\d+)/i;

/**
 * Refuses OpenDocument, HTML or Excel 2003 XML that is past the limits. There, a few bytes can say that
 * a row or a cell repeats a million times. Empty ones do so in ordinary files, and cost nothing.
 */
export function checkMarkupSize(markup: string): void {
  const budget = new SizeBudget();
  let rowRepeats = 1;
  let rowCounted = false;
  for (const [, rowTag, attributes = ''] of markup.matchAll(ROW_OR_CELL)) {
    const repeats = Number(REPEATS.exec(attributes)?.[1] ?? 1);
    if (rowTag) {
      rowRepeats = repeats;
      rowCounted = false;
    } else if (!attributes.endsWith('/') || attributes.includes('value-type')) {
      budget.spend(rowCounted ? 0 : rowRepeats, rowRepeats * repeats);
      rowCounted = true;
    }
  }
}
