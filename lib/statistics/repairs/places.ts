import type { RepairHistory } from './histories';

/** The 2010 study's line between an early and a late first repair. */
export const LATE_FROM_AGE = 8;

/** In the order of drawing. */
export const TIMINGS = ['none', 'late', 'early'] as const;

export interface RepairPlace {
  gsrn: string;
  capacityKw: number;
  eastingM: number;
  northingM: number;
  repairAge: number | null;
  timing: (typeof TIMINGS)[number];
}

/** Each turbine with a position once, however many owners it has had. */
export function repairPlaces(histories: readonly RepairHistory[]): RepairPlace[] {
  const places = new Map<string, RepairPlace>();
  for (const { gsrn, capacityKw, eastingM, northingM, repairAge } of histories) {
    if (eastingM === null || northingM === null || (repairAge === null && places.has(gsrn))) continue;
    const timing = repairAge === null ? 'none' : repairAge < LATE_FROM_AGE ? 'early' : 'late';
    places.set(gsrn, { gsrn, capacityKw, eastingM, northingM, repairAge, timing });
  }
  return [...places.values()].sort((a, b) => TIMINGS.indexOf(a.timing) - TIMINGS.indexOf(b.timing));
}
