import type { Edit, Position } from '@/lib/costs/grid-cells';
import type { Locale } from '@/lib/i18n/locale';
import type { Problem } from '@/lib/i18n/problem';

export interface PasteTarget {
  gsrn: string;
  /** The grid's rows from the top. */
  years: number[];
  at: Position;
  locale: Locale;
}

/** Something that the user must be told about a paste. `list` names the years or columns concerned. */
export interface PasteRemark {
  code:
    | 'byYear'
    | 'byHeading'
    | 'looksLikeYear'
    | 'rowsLeftOut'
    | 'budgetLeftOut'
    | 'columnsLeftOut'
    | 'ratiosLeftOut'
    | 'tooTall'
    | 'tooWide'
    | 'tooLong'
    | 'yearTwice'
    | 'otherTurbine';
  list?: string;
}

export interface PastePlan {
  edits: Edit[];
  remarks: PasteRemark[];
  /** Why nothing was pasted, in the words that an upload would get. */
  errors?: Problem[];
}

export function refused(code: PasteRemark['code'], list?: string): PastePlan {
  return { edits: [], remarks: [{ code, list }] };
}

/** A remark on the things listed, if there are any. */
export function remarkOn(code: PasteRemark['code'], things: string[]): PasteRemark[] {
  return things.length > 0 ? [{ code, list: [...new Set(things)].join(', ') }] : [];
}

/** The years from the cursor down. */
export function yearsBelow({ years, at }: PasteTarget): number[] {
  return years.slice(years.indexOf(at.year));
}

export function widthOf(rows: unknown[][]): number {
  return rows.reduce((most, row) => Math.max(most, row.length), 0);
}

/** A cell in the grid has one line. */
export function onOneLine(text: string): string {
  return text.replace(/\s*\n\s*/g, ' ');
}
