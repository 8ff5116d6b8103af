import { db, Prisma } from '@/lib/db/client';
import { slowQuery } from '@/lib/db/slow-query';
import { cachedByRegister } from './cache';

const { sql } = Prisma;

export const NEIGHBOURHOOD_M = 10_000;

const DIRECTIONS = [
  'north',
  'northEast',
  'east',
  'southEast',
  'south',
  'southWest',
  'west',
  'northWest',
] as const;

export interface Neighbour {
  gsrn: string;
  make: string | null;
  capacityKw: number | null;
  eastingM: number;
  northingM: number;
  running: boolean;
  distanceM: number;
  /** In rotors of the turbine whose neighbour this is. */
  rotorDiameters: number | null;
  direction: (typeof DIRECTIONS)[number];
}

// The position of `n` is written as in the index, which then yields turbines nearest first.
const DISTANCE_M = sql`(point(n."eastingM", n."northingM") <-> point(t."eastingM", t."northingM"))`;

/**
 * The neighbours `n` of the turbine `t`, nearest first: those in service, or for a decommissioned turbine
 * those in service at the same time. Two turbines on one spot are a slip in the register, not neighbours.
 */
const NEIGHBOURS = sql`
  FROM "Turbine" n
  WHERE point(n."eastingM", n."northingM") <@ circle(point(t."eastingM", t."northingM"), ${NEIGHBOURHOOD_M}::float8)
    AND ${DISTANCE_M} >= 1
    AND CASE WHEN t."decommissionedOn" IS NULL THEN n."decommissionedOn" IS NULL
      ELSE (n."connectedOn" < t."decommissionedOn" AND n."decommissionedOn" > t."connectedOn") IS NOT FALSE END
  ORDER BY ${DISTANCE_M}`;

/**
 * By turbine, the distance to its nearest neighbour in its own rotor diameters. A turbine without a position,
 * a rotor or a neighbour is absent. It takes an index search for each, so it is kept.
 */
export const nearestInRotors = cachedByRegister(async (): Promise<Map<string, number>> => {
  const rows = await slowQuery<{ gsrn: string; rotors: number }[]>`
    SELECT t.gsrn, rotors
    FROM "Turbine" t, LATERAL (SELECT ${DISTANCE_M} / t."rotorM" AS rotors ${NEIGHBOURS} LIMIT 1) nearest
    WHERE t."rotorM" <> 0`;
  return new Map(rows.map(({ gsrn, rotors }) => [gsrn, rotors]));
});

export async function neighboursOf(gsrn: string, limit: number): Promise<Neighbour[]> {
  return db().$queryRaw`
    SELECT near.* FROM "Turbine" t, LATERAL (
      SELECT n.gsrn, n.make, n."capacityKw", n."eastingM", n."northingM", n."decommissionedOn" IS NULL AS running,
        ${DISTANCE_M} AS "distanceM", ${DISTANCE_M} / nullif(t."rotorM", 0) AS "rotorDiameters",
        (${DIRECTIONS}::text[])[
          1 + round(8 + atan2d(n."eastingM" - t."eastingM", n."northingM" - t."northingM") / 45)::int % 8
        ] AS direction
      ${NEIGHBOURS} LIMIT ${limit}
    ) near
    WHERE t.gsrn = ${gsrn} ORDER BY near."distanceM", near.gsrn`;
}
