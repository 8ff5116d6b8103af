export const REGIONS = [1, 2, 3, 4, 5, 6, 7, 8] as const;
export type Region = (typeof REGIONS)[number];

/** Stands for the whole country where a region's number is stored. */
export const NATIONAL = 0;

/** The municipalities of 2007 by their codes. docs/wind-index.md has their names. */
export const MUNICIPALITIES: Record<Region, readonly number[]> = {
  1: [510, 530, 540, 550, 561, 563, 573, 575, 580, 621],
  2: [657, 661, 665, 671, 756, 760],
  3: [773, 779, 787, 791],
  4: [810, 813, 820, 825, 840, 846, 849, 851, 860],
  5: [607, 615, 630, 706, 707, 710, 727, 730, 740, 741, 746, 751, 766],
  6: [410, 420, 430, 440, 450, 461, 479, 480, 482, 492],
  7: [
    101, 147, 151, 153, 155, 157, 159, 161, 163, 165, 167, 169, 173, 175, 183, 185, 187, 190, 201, 210, 217,
    219, 223, 230, 240, 250, 253, 259, 260, 265, 269, 270, 306, 316, 320, 326, 329, 330, 336, 340, 350, 360,
    370, 376, 390,
  ],
  8: [400, 411],
};

/** Points inside the regions, in UTM zone 32. A turbine without a municipality goes with the nearest. */
export const LANDMARKS: readonly (readonly [region: Region, eastingM: number, northingM: number])[] = [
  [1, 475_000, 6_160_000],
  [1, 515_000, 6_110_000],
  [2, 455_000, 6_255_000],
  [2, 485_000, 6_210_000],
  [3, 475_000, 6_305_000],
  [3, 510_000, 6_265_000],
  [4, 540_000, 6_310_000],
  [4, 570_000, 6_360_000],
  [5, 545_000, 6_195_000],
  [5, 580_000, 6_245_000],
  [6, 575_000, 6_135_000],
  [6, 605_000, 6_100_000],
  [7, 655_000, 6_160_000],
  [7, 660_000, 6_080_000],
  [7, 705_000, 6_180_000],
  [8, 875_000, 6_125_000],
];

export interface Placed {
  /** An admin's choice, which goes first. */
  indexRegion: number | null;
  municipalityCode: number | null;
  eastingM: number | null;
  northingM: number | null;
}

const BY_MUNICIPALITY = new Map<number | null, Region>(
  REGIONS.flatMap((region) => MUNICIPALITIES[region].map((code) => [code, region] as const)),
);

function nearestRegion({ eastingM, northingM }: Placed): Region | null {
  if (eastingM === null || northingM === null) return null;
  const distances = LANDMARKS.map(([, x, y]) => (x - eastingM) ** 2 + (y - northingM) ** 2);
  return LANDMARKS[distances.indexOf(Math.min(...distances))]![0];
}

/** Null where nothing says where the turbine stands. */
export function regionOf(turbine: Placed): number | null {
  return turbine.indexRegion ?? BY_MUNICIPALITY.get(turbine.municipalityCode) ?? nearestRegion(turbine);
}

/** The key of a region's name among the texts. */
export function regionNameKey(region: number | null): `wind.regionName.region${Region | typeof NATIONAL}` {
  return `wind.regionName.region${REGIONS.find((known) => known === region) ?? NATIONAL}`;
}
