import { createHash } from 'node:crypto';
import { authorize, type Actor } from '@/lib/access/permissions';
import type { OwnerChanges } from '@/lib/cost-sheets/store/owners';
import { MAX_SHOWN_CHANGES } from '@/lib/cost-sheets/store/store';
import type { Transaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { warning } from '@/lib/i18n/problem';
import { CONTACT_FIELDS, type Contact } from '@/lib/owners/contacts';
import { OWNER_TYPES } from '@/lib/owners/owner-types';
import { ownerNameKey } from '@/lib/owners/owners';
import { EARLIEST_YEAR, spansOf } from '@/lib/owners/ownership';
import { planMembers, type ListedOwner } from './plan';
import type { MemberList } from './read';

export interface MemberChanges extends OwnerChanges {
  /** Owners: created, with other details or a further turbine, and as they were. */
  counts: { new: number; changed: number; unchanged: number };
  /** Changes to existing owners come first. */
  samples: { ownerName: string; before: Contact | null; after: Contact | null }[];
  /** A digest of the changes, by which a preview is known to be out of date. */
  basis: string;
}

function hasOtherDetails({ stored, type, contact }: ListedOwner): boolean {
  const isOther = (field: keyof Contact): boolean =>
    (stored?.contact?.[field] ?? null) !== (contact?.[field] ?? null);
  return stored?.type !== type || CONTACT_FIELDS.some(isOther);
}

async function writeOwners(tx: Transaction, owners: ListedOwner[]): Promise<void> {
  await tx.owner.createMany({
    data: owners.flatMap(({ id, name, type, stored }) =>
      stored ? [] : { id, name, type, nameKey: ownerNameKey(name) },
    ),
  });
  for (const type of OWNER_TYPES) {
    const ids = owners.filter((owner) => owner.type === type).map(({ id }) => id);
    await tx.owner.updateMany({ where: { id: { in: ids }, type: null }, data: { type } });
  }
  await tx.contact.deleteMany({ where: { ownerId: { in: owners.map(({ id }) => id) } } });
  await tx.contact.createMany({ data: owners.map(({ id, contact }) => ({ ownerId: id, ...contact })) });
}

/** Stores contact details, and owners for turbines that have none. It creates no users and sends no mail. */
export async function storeMemberLists(
  tx: Transaction,
  actor: Actor,
  lists: MemberList[],
): Promise<MemberChanges> {
  authorize(actor, 'administer');
  await lock(tx, 'ownership');
  const rows = lists.flatMap((list) => list.rows);
  const gsrns = [...new Set(rows.map(({ gsrn }) => gsrn))];
  const turbines = await tx.$queryRaw<{ gsrn: string; year: number | null }[]>`
    SELECT gsrn, date_part('year', "connectedOn")::int AS year FROM "Turbine" WHERE gsrn = ANY(${gsrns})`;
  const firstYears = new Map(turbines.map(({ gsrn, year }) => [gsrn, year ?? EARLIEST_YEAR]));
  const unknown = rows
    .filter(({ gsrn }) => !firstYears.has(gsrn))
    .map(({ gsrn, place }) => warning('memberTurbineUnknown', { ...place, values: { gsrn } }));

  const { owners, assignments, problems } = planMembers(
    rows.filter(({ gsrn }) => firstYears.has(gsrn)),
    await tx.owner.findMany({
      select: { id: true, name: true, type: true, contact: { omit: { ownerId: true } } },
      orderBy: { nameKey: 'asc' },
    }),
    new Map([...(await spansOf(tx, gsrns))].map(([gsrn, spans]) => [gsrn, spans.at(-1)!.ownerId])),
  );
  await writeOwners(tx, owners.filter(hasOtherDetails));
  await tx.ownership.createMany({
    data: [...assignments].map(([gsrn, ownerId]) => ({ gsrn, ownerId, fromYear: firstYears.get(gsrn)! })),
  });

  const gaining = new Set(assignments.values());
  const created = owners.filter(({ stored }) => !stored);
  const changed = owners.filter((owner) => owner.stored && (hasOtherDetails(owner) || gaining.has(owner.id)));
  const changes = [...changed, ...created].map(({ name, stored, contact }) => ({
    ownerName: name,
    before: stored?.contact ?? null,
    after: contact,
  }));
  return {
    counts: { new: created.length, changed: changed.length, unchanged: owners.length - changes.length },
    newOwners: created.map(({ name }) => name),
    assignedTurbines: assignments.size,
    samples: changes.slice(0, MAX_SHOWN_CHANGES),
    basis: createHash('sha256')
      .update(JSON.stringify([changes, [...assignments.keys()]]))
      .digest('hex'),
    problems: [...unknown, ...problems],
  };
}
