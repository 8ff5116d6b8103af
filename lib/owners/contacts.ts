import { z } from 'zod';
import { audit } from '@/lib/access/audit';
import { authorize, can, managedBy, type Actor } from '@/lib/access/permissions';
import { emailField } from '@/lib/access/users';
import { db } from '@/lib/db/client';
import { error, Refusal } from '@/lib/i18n/problem';
import { lineField, orBlank } from '@/lib/i18n/validate';
import type { OwnerId, Gsrn } from '@/lib/units/gsrn';

const text = orBlank(lineField());

export const contactSchema = z.object({
  name: text,
  cooperative: text,
  address: text,
  postcode: text,
  town: text,
  email: orBlank(emailField),
  phone: text,
  memberNumber: text,
});

export type Contact = z.output<typeof contactSchema>;
export const CONTACT_FIELDS = contactSchema.keyof().options;

export interface OwnerContact {
  id: string;
  name: string;
  contact: Contact | null;
}

/** Those of these owners whose details the actor may see. */
export async function contactsOf(actor: Actor | null, ownerIds: OwnerId[]): Promise<OwnerContact[]> {
  if (!can(actor, 'keepContact')) return [];
  return db().owner.findMany({
    where: { AND: [{ id: { in: ownerIds } }, { id: managedBy(actor).ownerId }] },
    select: { id: true, name: true, contact: { omit: { ownerId: true } } },
    orderBy: { name: 'asc' },
  });
}

/** The turbine's latest holder among the owners whose details the actor may see. */
export async function contactOfTurbine(actor: Actor | null, gsrn: Gsrn): Promise<OwnerContact | null> {
  if (!can(actor, 'keepContact')) return null;
  const span = await db().ownership.findFirst({
    where: { gsrn, ...managedBy(actor) },
    orderBy: { fromYear: 'desc' },
  });
  return span && ((await contactsOf(actor, [span.ownerId]))[0] ?? null);
}

export async function saveContact(actor: Actor, ownerId: OwnerId, contact: Contact): Promise<void> {
  authorize(actor, 'keepContact');
  const [owner] = await contactsOf(actor, [ownerId]);
  if (!owner) throw new Refusal(error('notFound'));
  await db().$transaction(async (tx) => {
    await tx.contact.upsert({ where: { ownerId }, create: { ownerId, ...contact }, update: contact });
    await audit(tx, actor, 'contact.save', owner.name);
  });
}
