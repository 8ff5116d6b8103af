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

export function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** Years as runs, such as `1996–2008, 2010`. */
export function yearSpans(years: number[]): string {
  const sorted = [...new Set(years)].sort((a, b) => a - b);
  const lasts = sorted.filter((year) => !sorted.includes(year + 1));
  return sorted
    .filter((year) => !sorted.includes(year - 1))
    .map((first, run) => (first === lasts[run] ? first : `${first}–${lasts[run]}`))
    .join(', ');
}
