import { SizeBudget } from './limits';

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
