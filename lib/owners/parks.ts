import { z } from 'zod';
import { audit } from '@/lib/access/audit';
import { authorize, readableBy, writableBy, type Actor } from '@/lib/access/permissions';
import { db, type Transaction } from '@/lib/db/client';
import type { Park as StoredPark } from '@/lib/db/generated/client';
import { error, Refusal } from '@/lib/i18n/problem';
import { lineField } from '@/lib/i18n/validate';
import type { Gsrn, OwnerId } from '@/lib/units/gsrn';
import { ownerNameKey } from './owners';

export const nameField = lineField(100);

export interface Park extends Omit<StoredPark, 'nameKey'> {
  /** Today's members, those that have been sold or taken down included. */
  gsrns: Gsrn[];
}

export interface ParkInput {
  /** Without it, the park is new. */
  id?: string;
  name: string;
  gsrns: Gsrn[];
}

/** Those that the actor may read and that match, by name. */
export async function parksOf(
  actor: Actor,
  where: { id?: string; ownerId?: { in: OwnerId[] } },
  tx: Transaction = db(),
): Promise<Park[]> {
  authorize(actor, 'readCosts');
  if (where.id !== undefined && !z.uuid().safeParse(where.id).success) return [];
  const parks = await tx.park.findMany({
    where: { AND: [where, readableBy(actor)] },
    include: { turbines: { select: { gsrn: true }, orderBy: { gsrn: 'asc' } } },
    omit: { nameKey: true },
  });
  return parks
    .map(({ turbines, ...park }) => ({ ...park, gsrns: turbines.map(({ gsrn }) => gsrn) }))
    .sort((a, b) => a.name.localeCompare(b.name, 'da', { numeric: true }));
}

/** One owner's parks and their years change one at a time. Another owner is not found. */
export async function lockParksOf(tx: Transaction, actor: Actor, ownerId: OwnerId): Promise<void> {
  authorize(actor, 'writeCosts');
  if (writableBy(actor).ownerId?.in.includes(ownerId) === false) throw new Refusal(error('notFound'));
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext(${`vindtal.parks.${ownerId}`}))`;
}

async function checkHeld(tx: Transaction, ownerId: OwnerId, gsrns: Gsrn[]): Promise<void> {
  const spans = await tx.ownership.findMany({ where: { ownerId, gsrn: { in: gsrns } } });
  const held = new Set(spans.map(({ gsrn }) => gsrn));
  const gsrn = gsrns.find((each) => !held.has(each));
  if (gsrn) throw new Refusal(error('turbineNotYours', { field: 'gsrns', values: { gsrn } }));
}

/** Fixes the members of each year that the parks have reports for, so that a change of members leaves it alone. */
async function fixReportedYears(tx: Transaction, parkIds: string[]): Promise<void> {
  await tx.$executeRaw`
    WITH reported AS (
      SELECT DISTINCT m."parkId", r.year FROM "OwnedTurbine" m JOIN "CostReport" r USING (gsrn, "ownerId")
      WHERE m."parkId" = ANY(${parkIds}::uuid[])
        AND NOT EXISTS (SELECT FROM "ParkTurbineYear" f WHERE f."parkId" = m."parkId" AND f.year = r.year)
    )
    INSERT INTO "ParkTurbineYear" ("ownerId", gsrn, year, "parkId")
    SELECT m."ownerId", m.gsrn, reported.year, "parkId" FROM reported JOIN "OwnedTurbine" m USING ("parkId")
    ON CONFLICT DO NOTHING`;
}

/** Moves turbines to parks, or with null out of theirs. The caller holds `lockParksOf`. Returns how many moved. */
export async function moveTurbines(
  tx: Transaction,
  ownerId: OwnerId,
  parkOf: Map<Gsrn, string | null>,
): Promise<number> {
  await checkHeld(
    tx,
    ownerId,
    [...parkOf].flatMap(([gsrn, parkId]) => (parkId ? gsrn : [])),
  );
  const known = await tx.ownedTurbine.findMany({ where: { ownerId } });
  const before = new Map(known.map(({ gsrn, parkId }) => [gsrn, parkId]));
  const moves = [...parkOf].filter(([gsrn, parkId]) => (before.get(gsrn) ?? null) !== parkId);
  if (moves.length === 0) return 0;

  const touched = moves.flatMap(([gsrn, parkId]) => [before.get(gsrn), parkId]);
  await fixReportedYears(tx, [...new Set(touched.filter((parkId) => parkId != null))]);
  await tx.$executeRaw`
    INSERT INTO "OwnedTurbine" ("ownerId", gsrn, "parkId")
    SELECT ${ownerId}::uuid, move->>0, (move->>1)::uuid FROM jsonb_array_elements(${JSON.stringify(moves)}::jsonb) move
    ON CONFLICT ("ownerId", gsrn) DO UPDATE SET "parkId" = excluded."parkId"`;
  return moves.length;
}

export function findPark(tx: Transaction, ownerId: OwnerId, name: string): Promise<StoredPark | null> {
  return tx.park.findUnique({ where: { ownerId_nameKey: { ownerId, nameKey: ownerNameKey(name) } } });
}

/** Creates or renames a park. The caller holds `lockParksOf`. */
export async function putPark(
  tx: Transaction,
  ownerId: OwnerId,
  { id, name }: Omit<ParkInput, 'gsrns'>,
): Promise<string> {
  const namesake = await findPark(tx, ownerId, name);
  if (namesake && namesake.id !== id)
    throw new Refusal(error('parkNameTaken', { field: 'name', values: { name } }));
  const data = { ownerId, name, nameKey: ownerNameKey(name) };
  if (!id) return (await tx.park.create({ data })).id;
  const { count } = await tx.park.updateMany({ where: { id, ownerId }, data });
  if (count === 0) throw new Refusal(error('notFound'));
  return id;
}

/**
 * Gives each park its name and exactly its turbines, which leave the parks that they were in. Returns the ids.
 * `earlierYearsToo` is for mending a mistake: it regroups the years that were reported turbine by turbine.
 */
export function saveParks(
  actor: Actor,
  ownerId: OwnerId,
  parks: ParkInput[],
  { earlierYearsToo = false } = {},
): Promise<string[]> {
  return db().$transaction(async (tx) => {
    await lockParksOf(tx, actor, ownerId);
    const ids: string[] = [];
    for (const park of parks) ids.push(await putPark(tx, ownerId, park));
    const leaving = await tx.ownedTurbine.findMany({ where: { parkId: { in: ids } } });
    const joining = parks.flatMap(({ gsrns }, index) => gsrns.map((gsrn) => [gsrn, ids[index]!] as const));
    await moveTurbines(
      tx,
      ownerId,
      new Map([...leaving.map(({ gsrn }) => [gsrn, null] as const), ...joining]),
    );
    if (earlierYearsToo) {
      await tx.$executeRaw`
        DELETE FROM "ParkTurbineYear" f WHERE "ownerId" = ${ownerId}::uuid
          AND ("parkId" = ANY(${ids}::uuid[]) OR gsrn = ANY(${joining.map(([gsrn]) => gsrn)})) AND NOT EXISTS (
          SELECT FROM "CostReport" r WHERE r."ownerId" = f."ownerId" AND r."sharedIn" = f."parkId" AND r.year = f.year)`;
    }
    await audit(tx, actor, 'park.save', ids.join(' '));
    return ids;
  });
}

/** The turbines keep their reports, and those that are shares stay marked as such. */
export async function dissolvePark(actor: Actor, id: string): Promise<void> {
  const [park] = await parksOf(actor, { id });
  if (!park) throw new Refusal(error('notFound'));
  await db().$transaction(async (tx) => {
    await lockParksOf(tx, actor, park.ownerId);
    await tx.park.deleteMany({ where: { id } });
    await audit(tx, actor, 'park.remove', id);
  });
}

/** Null takes a name away again. */
export function nameTurbines(actor: Actor, ownerId: OwnerId, names: Map<Gsrn, string | null>): Promise<void> {
  return db().$transaction(async (tx) => {
    await lockParksOf(tx, actor, ownerId);
    if (names.size === 0) return;
    await checkHeld(tx, ownerId, [...names.keys()]);
    await tx.$executeRaw`
      INSERT INTO "OwnedTurbine" ("ownerId", gsrn, name)
      SELECT ${ownerId}::uuid, pair->>0, pair->>1 FROM jsonb_array_elements(${JSON.stringify([...names])}::jsonb) pair
      ON CONFLICT ("ownerId", gsrn) DO UPDATE SET name = excluded.name`;
    await audit(tx, actor, 'park.name', [...names.keys()].join(' '));
  });
}

export function nameTurbine(actor: Actor, ownerId: OwnerId, gsrn: Gsrn, name: string | null): Promise<void> {
  return nameTurbines(actor, ownerId, new Map([[gsrn, name]]));
}
