import type { Locale } from '@/lib/i18n/locale';

/** A cell that the spreadsheet formats as a date. `date` is `YYYY-MM-DD`, free of time zones. */
interface DateCell {
  date: string;
}

/** Text is trimmed, and a blank is null. An error cell is its text, such as `#REF!`. */
export type Cell = string | number | DateCell | null;

export interface Sheet {
  name: string;
  /** `rows[0]` is the spreadsheet's row 1. Rows may be empty or short. */
  rows: Cell[][];
}

export interface Workbook {
  fileName: string;
  sheets: Sheet[];
  /** When a spreadsheet program last saved it, in ISO 8601, if the file says. */
  savedAt?: string;
  /** The language that a text file's separator suggests: semicolons go with decimal commas. */
  separatorLocale?: Locale;
}
