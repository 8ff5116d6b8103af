import { group } from 'd3-array';
import { audit } from '@/lib/access/audit';
import { can, type Actor } from '@/lib/access/permissions';
import type { Transaction } from '@/lib/db/client';
import { error, Refusal } from '@/lib/i18n/problem';
import { spansOf } from '@/lib/owners/ownership';
import { findPark, lockParksOf, moveTurbines, nameField, putPark } from '@/lib/owners/parks';
import { holderOf } from '@/lib/owners/spans';
import { dueYear } from '@/lib/units/years';
import type { Placement } from '../read/read';

export interface Placed {
  newParks: string[];
  /** Turbines that got a park, or another one. */
  moved: number;
  named: number;
}

async function withHolders(
  tx: Transaction,
  actor: Actor,
  placements: Placement[],
): Promise<(Placement & { ownerId: string })[]> {
  const spans = await spansOf(tx, [...new Set(placements.map(({ gsrn }) => gsrn))]);
  const forAnyone = can(actor, 'writeAllCosts');
  return placements.map((placement) => {
    const { gsrn, year, park, turbineName, place } = placement;
    const own = (spans.get(gsrn) ?? []).filter(
      ({ ownerId }) => forAnyone || actor.ownerIds.includes(ownerId),
    );
    const ownerId = year ? holderOf(own, year) : own.toSorted((a, b) => b.fromYear - a.fromYear)[0]?.ownerId;
    const values = { gsrn, year: String(year ?? dueYear()) };
    if (!ownerId)
      throw new Refusal(error(forAnyone ? 'yearWithoutOwner' : 'yearNotYours', { ...place, values }));
    if ([park, turbineName].some((name) => name !== null && !nameField.safeParse(name).success))
      throw new Refusal(error('costNameUnfit', place));
    return { ...placement, ownerId };
  });
}

/** Gives turbines the parks and names that stand beside their numbers. The latest year's holds, and a blank says nothing. */
export async function placeTurbines(tx: Transaction, actor: Actor, placements: Placement[]): Promise<Placed> {
  const placed: Placed = { newParks: [], moved: 0, named: 0 };
  if (placements.length === 0) return placed;
  const oldestFirst = placements.toSorted((a, b) => (a.year ?? 9999) - (b.year ?? 9999));
  const byOwner = group(await withHolders(tx, actor, oldestFirst), ({ ownerId }) => ownerId);

  for (const ownerId of [...byOwner.keys()].sort()) {
    const latest = (key: 'park' | 'turbineName'): [string, string][] => [
      ...new Map(byOwner.get(ownerId)!.flatMap((row) => (row[key] ? [[row.gsrn, row[key]] as const] : []))),
    ];
    await lockParksOf(tx, actor, ownerId);
    const parkOf = new Map<string, string>();
    for (const [name, members] of group(latest('park'), ([, park]) => park)) {
      const known = await findPark(tx, ownerId, name);
      if (!known) placed.newParks.push(name);
      const id = known?.id ?? (await putPark(tx, ownerId, { name }));
      for (const [gsrn] of members) parkOf.set(gsrn, id);
    }
    placed.moved += await moveTurbines(tx, ownerId, parkOf);
    placed.named += await tx.$executeRaw`
      INSERT INTO "OwnedTurbine" AS known ("ownerId", gsrn, name)
      SELECT ${ownerId}::uuid, pair->>0, pair->>1 FROM jsonb_array_elements(${JSON.stringify(latest('turbineName'))}::jsonb) pair
      ON CONFLICT ("ownerId", gsrn) DO UPDATE SET name = excluded.name WHERE known.name IS DISTINCT FROM excluded.name`;
  }
  if (placed.moved + placed.named > 0) await audit(tx, actor, 'park.save', [...byOwner.keys()].join(' '));
  return placed;
}
