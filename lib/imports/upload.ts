import type { BookingChoices } from '@/lib/books/plan-booking';
import type { ColumnChoices } from '@/lib/cost-sheets/read/columns';
import type { ImportStatus } from '@/lib/db/generated/enums';
import type { Locale } from '@/lib/i18n/locale';

export const RUNNING: ImportStatus[] = ['checking', 'storing'];

export const MAX_UPLOAD_FILES = 30;
export const MAX_UPLOAD_BYTES = 100 * 1024 * 1024;

export interface UploadedFile {
  name: string;
  bytes: Uint8Array;
}

/** What the user has told us that the files themselves leave open. */
export interface Answers {
  /** Settles whether `1.234` has decimals. */
  numberLocale?: Locale;
  /** The turbine that a file is about, if it does not say. */
  gsrn?: string;
  /** The same for a park, by its id. */
  park?: string;
  /** Not the user's answer: the park that all of their turbines are in. */
  onlyPark?: string;
  /** The year that a file is about, if it does not say. It overrules a trial balance's. */
  year?: number;
  columns?: ColumnChoices;
  books?: BookingChoices;
}

export type ImportStep = 'waiting' | 'reading' | 'comparing' | 'storing';
