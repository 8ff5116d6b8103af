import type { Position, View } from './geometry';

export interface MapPoint extends Position {
  gsrn: string;
  /** Sets the dot's size. */
  capacityKw: number | null;
  /** Any CSS colour. */
  colour: string;
  label: string;
  /** A second line under the label. */
  note?: string;
}

type Look = Pick<MapPoint, 'capacityKw' | 'colour' | 'label' | 'note'>;

/** A point on the plane. Turbines of one kind in one place share their look. */
export interface Dot {
  gsrn: string;
  x: number;
  y: number;
  look: Look;
}

type Packed = [
  looks: [capacityKw: number | null, colour: string, label: string, note: string][],
  points: [gsrn: string, eastingM: number, northingM: number, look: number][],
];

/** As one string, ten thousand points skip React's serialiser, which would visit every value. */
export function packPoints(points: readonly MapPoint[]): string {
  const [looks, rows]: Packed = [[], []];
  const known = new Map<string, number>();
  for (const { gsrn, eastingM, northingM, capacityKw, colour, label, note = '' } of points) {
    const key = `${capacityKw}\n${colour}\n${label}\n${note}`;
    const look = known.get(key) ?? looks.push([capacityKw, colour, label, note]) - 1;
    known.set(key, look);
    rows.push([gsrn, Math.round(eastingM), Math.round(northingM), look]);
  }
  return JSON.stringify([looks, rows]);
}

export function unpackDots(packed: string): Dot[] {
  const [packedLooks, rows] = JSON.parse(packed) as Packed;
  const looks = packedLooks.map(([capacityKw, colour, label, note]) => ({ capacityKw, colour, label, note }));
  return rows.map(([gsrn, eastingM, northingM, look]) => ({
    gsrn,
    x: eastingM / 1000,
    y: -northingM / 1000,
    look: looks[look]!,
  }));
}

export function pixelOf(dot: Dot, { k, x, y }: View): [number, number] {
  return [dot.x * k + x, dot.y * k + y];
}

/** The nearest dot within reach of a pixel. Of two in one place, the one drawn on top. */
export function dotNear(dots: Dot[], view: View, [x, y]: [number, number], reachPx: number): Dot | null {
  let nearest: Dot | null = null;
  let least = reachPx ** 2;
  for (const dot of dots) {
    const squared = (dot.x * view.k + view.x - x) ** 2 + (dot.y * view.k + view.y - y) ** 2;
    if (squared <= least) [nearest, least] = [dot, squared];
  }
  return nearest;
}
