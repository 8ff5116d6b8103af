import type { Problem } from '@/lib/i18n/problem';
import type { TurbineColumns } from '../turbine-columns';

export const MAX_SAMPLES = 50;

/** What an older edition says differently from the stored one counts as unchanged. */
export interface ChangeCounts {
  new: number;
  changed: number;
  unchanged: number;
}

/** Has either `field` or `period` (`2021`, `2022-01`). */
export interface ChangeSample {
  /** A turbine's number, or a park's for a park total. */
  gsrn: string;
  field?: keyof TurbineColumns;
  period?: string;
  before: string | number | null;
  after: string | number | null;
}

export interface TableChanges {
  counts: ChangeCounts;
  samples: ChangeSample[];
}

export interface RegisterChanges {
  turbines: ChangeCounts;
  /** Published figures: yearly, monthly and parks' totals. Shares and sums that we derive are not counted. */
  figures: ChangeCounts;
  samples: ChangeSample[];
  problems: Problem[];
}
