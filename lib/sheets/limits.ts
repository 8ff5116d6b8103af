import { error, Refusal } from '@/lib/i18n/problem';

const MEGABYTE = 1024 * 1024;

export const MAX_FILE_BYTES = 50 * MEGABYTE;
export const MAX_UNPACKED_BYTES = 500 * MEGABYTE;
/** Over all the sheets of a file. */
export const MAX_ROWS = 500_000;
/** Excel's own limit. */
export const MAX_COLUMNS = 16_384;
/** Counting the blanks to the left of a value, which take up memory too. */
const MAX_CELLS = 10_000_000;

const LIMITS = {
  fileTooLarge: MAX_FILE_BYTES / MEGABYTE,
  unpackedTooLarge: MAX_UNPACKED_BYTES / MEGABYTE,
  tooManyRows: MAX_ROWS,
  tooManyColumns: MAX_COLUMNS,
  tooManyCells: MAX_CELLS,
};

export function limitRefusal(code: keyof typeof LIMITS): Refusal {
  return new Refusal(error(code, { values: { limit: LIMITS[code] } }));
}

/** Counts a file's rows and cells as they are read, and refuses at the first one past a limit. */
export class SizeBudget {
  private rows = 0;
  private cells = 0;

  spend(rows: number, cells: number): void {
    this.rows += rows;
    this.cells += cells;
    if (this.rows > MAX_ROWS) throw limitRefusal('tooManyRows');
    if (this.cells > MAX_CELLS) throw limitRefusal('tooManyCells');
  }
}
