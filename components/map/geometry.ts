/** A rectangle in metres of UTM zone 32. */
export interface Extent {
  west: number;
  south: number;
  east: number;
  north: number;
}

export interface Position {
  eastingM: number;
  northingM: number;
}

export interface Size {
  width: number;
  height: number;
}

/** A place on the plane, which is in kilometres with y pointing south, shows at `place * k + (x, y)` pixels. */
export interface View {
  k: number;
  x: number;
  y: number;
}

export const DENMARK: Extent = { west: 400_000, south: 6_035_000, east: 905_000, north: 6_415_000 };

export function extentAround({ eastingM, northingM }: Position, radiusM: number): Extent {
  return {
    west: eastingM - radiusM,
    south: northingM - radiusM,
    east: eastingM + radiusM,
    north: northingM + radiusM,
  };
}

/** Holds every position, with a margin that leaves some coast to steer by. */
export function extentOf(positions: readonly Position[]): Extent {
  const MARGIN_M = 10_000;
  if (positions.length === 0) return DENMARK;
  return positions
    .map((position) => extentAround(position, MARGIN_M))
    .reduce((a, b) => ({
      west: Math.min(a.west, b.west),
      south: Math.min(a.south, b.south),
      east: Math.max(a.east, b.east),
      north: Math.max(a.north, b.north),
    }));
}

export function viewOf({ west, south, east, north }: Extent, { width, height }: Size): View {
  const k = 1000 * Math.min(width / (east - west), height / (north - south));
  return { k, x: width / 2 - (k * (west + east)) / 2000, y: height / 2 + (k * (south + north)) / 2000 };
}

/** Grows slowly with capacity, so that a household's turbine stays visible beside a park at sea. */
export function dotRadiusPx(capacityKw: number | null, pixelsPerKm: number): number {
  const closeness = Math.min(3.2, Math.max(0.55, 0.72 * pixelsPerKm ** 0.38));
  return (1 + Math.sqrt(Math.min(capacityKw ?? 0, 15_000)) / 38) * closeness;
}

/** The longest of 1, 2, 5, 10, 20… metres that fits in `maxPx`. */
export function scaleBarM(pixelsPerKm: number, maxPx: number): number {
  const mostM = (1000 * maxPx) / pixelsPerKm;
  const power = 10 ** Math.floor(Math.log10(mostM));
  return power * ([5, 2].find((step) => step * power <= mostM) ?? 1);
}
