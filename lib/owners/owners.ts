import { z } from 'zod';
import { audit } from '@/lib/access/audit';
import { authorize, type Actor } from '@/lib/access/permissions';
import { db, type Transaction } from '@/lib/db/client';
import { error, Refusal } from '@/lib/i18n/problem';
import { lineField } from '@/lib/i18n/validate';
import type { Gsrn } from '@/lib/units/gsrn';
import { OWNER_TYPES, type OwnerType } from './owner-types';

export const ownerSchema = z.object({ name: lineField(), type: z.enum(OWNER_TYPES) });
type OwnerInput = z.output<typeof ownerSchema>;

export interface OwnerSummary {
  id: string;
  name: string;
  type: OwnerType | null;
  turbines: number;
  users: number;
  latestYear: number | null;
}

export interface OwnerRecord {
  id: string;
  name: string;
  type: OwnerType | null;
  users: { id: string; name: string; email: string }[];
  spans: {
    gsrn: Gsrn;
    fromYear: number;
    toYear: number | null;
    turbine: { make: string | null; capacityKw: number | null; municipality: string | null };
  }[];
}

export function ownerNameKey(name: string): string {
  return name.normalize('NFC').toLowerCase().replace(/\s+/g, ' ').trim();
}

function nameTaken(name: string): Refusal {
  return new Refusal(error('ownerNameTaken', { field: 'name', values: { name } }));
}

export async function insertOwner(tx: Transaction, actor: Actor, owner: OwnerInput): Promise<string> {
  const data = { ...owner, nameKey: ownerNameKey(owner.name) };
  const [created] = await tx.owner.createManyAndReturn({ data, skipDuplicates: true });
  if (!created) throw nameTaken(owner.name);
  await audit(tx, actor, 'owner.create', owner.name);
  return created.id;
}

export async function createOwner(actor: Actor, owner: OwnerInput): Promise<string> {
  authorize(actor, 'administer');
  return db().$transaction((tx) => insertOwner(tx, actor, owner));
}

export async function updateOwner(
  actor: Actor,
  { id, name, type }: OwnerInput & { id: string },
): Promise<void> {
  authorize(actor, 'administer');
  const nameKey = ownerNameKey(name);
  await db().$transaction(async (tx) => {
    if (await tx.owner.count({ where: { nameKey, id: { not: id } } })) throw nameTaken(name);
    const before = await tx.owner.findUnique({ where: { id } });
    if (!before) throw new Refusal(error('notFound'));
    await tx.owner.update({ where: { id }, data: { name, nameKey, type } });
    // Erasure finds an owner's former names by the arrow.
    const renamed = before.name === name ? '' : `${before.name} → `;
    await audit(tx, actor, 'owner.update', `${renamed}${name} (${type})`);
  });
}

export async function ownerIdByName(actor: Actor, name: string): Promise<string> {
  authorize(actor, 'administer');
  const owner = await db().owner.findUnique({ where: { nameKey: ownerNameKey(name) } });
  if (!owner) throw new Refusal(error('ownerNotFound', { values: { name } }));
  return owner.id;
}

/** Owners in Danish alphabetical order, narrowed to a part of a name or of a turbine's number. */
export async function listOwners(actor: Actor, search = ''): Promise<OwnerSummary[]> {
  authorize(actor, 'administer');
  const key = ownerNameKey(search);
  const owners = await db().$queryRaw<OwnerSummary[]>`
    SELECT o.id, o.name, o.type::text,
      (SELECT count(DISTINCT gsrn)::int FROM "Ownership" WHERE "ownerId" = o.id) AS turbines,
      (SELECT count(*)::int FROM "Membership" WHERE "ownerId" = o.id) AS users,
      (SELECT max(year)::int FROM "CostReport" WHERE "ownerId" = o.id) AS "latestYear"
    FROM "Owner" o
    WHERE strpos(o."nameKey", ${key}) > 0
      OR o.id IN (SELECT "ownerId" FROM "Ownership" WHERE length(${key}) > 3 AND strpos(gsrn, ${key}) > 0)`;
  const { compare } = new Intl.Collator('da', { numeric: true });
  return owners.sort((a, b) => compare(a.name, b.name));
}

export async function findOwner(actor: Actor, id: string): Promise<OwnerRecord | null> {
  authorize(actor, 'administer');
  if (!z.uuid().safeParse(id).success) return null;
  const owner = await db().owner.findUnique({
    where: { id },
    include: {
      memberships: { select: { user: { select: { id: true, name: true, email: true } } } },
      ownerships: {
        orderBy: [{ gsrn: 'asc' }, { fromYear: 'asc' }],
        include: { turbine: { select: { make: true, capacityKw: true, municipality: true } } },
      },
    },
  });
  if (!owner) return null;
  const { name, type, memberships, ownerships } = owner;
  return { id, name, type, users: memberships.map(({ user }) => user), spans: ownerships };
}
