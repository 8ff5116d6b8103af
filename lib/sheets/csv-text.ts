/** Earlier apostrophes count, so that text which itself starts with one comes back unchanged. */
const FORMULA_LIKE = /^['\s]*[=+\-@]/;
/** Text that Excel would round, strip of its zeros, or turn into a date (`5-9`). */
const NUMBER_LIKE = /^(?:\d{12,200}|0\d{1,200}|[1-9]\d?[-/]\d\d?)$/;

/** Marks text that a spreadsheet would otherwise run or alter on opening a CSV file. */
export function protectText(text: string): string {
  return NUMBER_LIKE.test(text) ? `="${text}"` : protectFormula(text);
}

export function protectFormula(text: string): string {
  return FORMULA_LIKE.test(text) ? `'${text}` : text;
}

function unprotectText(field: string): string {
  if (field.startsWith("'") && FORMULA_LIKE.test(field)) return field.slice(1);
  return field.startsWith('=') ? (/^="([^"]*)"$/.exec(field)?.[1] ?? field) : field;
}

/** A field of a text file, or of the clipboard, as a cell. */
export function textCell(field: string): string | null {
  return unprotectText(field.trim()).trim() || null;
}
