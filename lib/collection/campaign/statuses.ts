import { sum } from 'd3-array';

export const ASKED_STATUSES = ['active', 'possible', 'declined', 'notAsked'] as const;
export type AskedStatus = (typeof ASKED_STATUSES)[number];

export const DATA_STATUSES = ['in', 'earlier', 'none'] as const;
export type DataStatus = (typeof DATA_STATUSES)[number];

export interface Tally {
  asked: AskedStatus;
  data: DataStatus;
  isMissing: boolean;
  turbines: number;
}

/** The number of turbines that have all the given statuses. */
export function countWith(tallies: Tally[], wanted: Partial<Omit<Tally, 'turbines'>> = {}): number {
  const keys = Object.keys(wanted) as (keyof typeof wanted)[];
  const matching = tallies.filter((tally) =>
    keys.every((key) => wanted[key] === undefined || tally[key] === wanted[key]),
  );
  return sum(matching, ({ turbines }) => turbines);
}
