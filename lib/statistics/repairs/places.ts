import type { RepairHistory } from './histories';

/** The 2010 study's line between an early and a late first repair. */
export const LATE_FROM_AGE = 8;

export const TIMINGS = ['early', 'late', 'none'] as const;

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
  // Repairs are drawn on top, early and late in no order, so that neither colour hides the other.
  return [...places.values()].sort((a, b) => Number(a.timing !== 'none') - Number(b.timing !== 'none'));
}
