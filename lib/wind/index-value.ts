export type IndexSource = 'own' | 'official';

/** A row of the `WindIndex` table. Region 0 is the whole country, and month 0 the whole year. */
export interface IndexValue {
  region: number;
  year: number;
  month: number;
  value: number;
  /** The national value stands in for the region's. */
  borrowed?: boolean;
  turbines?: number | null;
  /** The years whose mean is 100, as `1993–2012`. */
  normal?: string | null;
}
