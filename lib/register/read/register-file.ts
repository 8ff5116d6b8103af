import type { Problem } from '@/lib/i18n/problem';
import type { MasterData } from '../master-data';
import type { Figures } from '../period';

/** The agency's layouts, which docs/register.md describes. */
export type RegisterLayout = 'twoSheets' | 'monthly' | 'oneSheet' | 'windData' | 'parks' | 'historical';

export interface RegisterEntry {
  master: MasterData;
  figures: Figures;
}

/** One figure of a file's own sum row, beside our sum of the same turbines. */
export interface SumCheck {
  /** Empty for a sum row without a label. */
  label: string;
  /** `2021` or `2022-01`. */
  period: string;
  fileKwh: number;
  oursKwh: number;
  /** Whether the two differ by no more than rounding. */
  agrees: boolean;
}

export interface RegisterCounts {
  turbines: number;
  decommissioned: number;
  parks: number;
  yearlyFigures: number;
  monthlyFigures: number;
}

export interface RegisterFile {
  fileName: string;
  layout: RegisterLayout;
  /** The last period that the file covers, as `YYYY-MM`. */
  edition: string;
  savedAt?: string;
  /** By turbine number. */
  turbines: Map<string, RegisterEntry>;
  /** By park number. */
  parks: Map<string, Figures>;
  counts: RegisterCounts;
  sumChecks: SumCheck[];
  /** A file with an error among these cannot be stored. */
  problems: Problem[];
}
