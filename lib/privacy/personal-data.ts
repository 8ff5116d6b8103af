import { z } from 'zod';
import { ownUserId } from '@/lib/access/account';
import { audit } from '@/lib/access/audit';
import { authorize, type Actor } from '@/lib/access/permissions';
import { db, type Prisma } from '@/lib/db/client';
import { error, Refusal } from '@/lib/i18n/problem';

/** That a report was merely accepted would tell that it stood out from other owners' reports. */
const WRITTEN = { text: { not: null } };

/** What is stored about these owners, and under an e-mail address. */
async function recordsOf(
  ownerIds: string[],
  email: string,
  claimedBy: Prisma.ClaimWhereInput,
): Promise<object> {
  const owners = await db().owner.findMany({
    where: { id: { in: ownerIds } },
    include: {
      contact: true,
      ownerships: true,
      parks: { include: { years: { select: { gsrn: true, year: true } } } },
      named: true,
      openings: true,
      reports: true,
      revisions: true,
      prepayments: true,
      investments: true,
      reviews: {
        where: { notes: { some: WRITTEN } },
        select: {
          gsrn: true,
          year: true,
          excludedAt: true,
          notes: { where: WRITTEN, select: { step: true, text: true, at: true }, orderBy: { id: 'asc' } },
        },
      },
    },
  });
  const mail = await db().mail.findMany({
    where: { to: email },
    select: { createdAt: true, subject: true, status: true },
  });
  const claims = await db().claim.findMany({ where: claimedBy, omit: { tokenHash: true } });
  const reminders = await db().reminderAddress.findUnique({ where: { email }, select: { optedOut: true } });
  const campaignStatuses = await db().asking.findMany({
    where: { ownerId: { in: ownerIds } },
    omit: { id: true },
  });
  return { owners, claims, reminders, campaignStatuses, mail };
}

const asJson = (data: object): string =>
  JSON.stringify(data, (_key, value) => (typeof value === 'bigint' ? Number(value) : value), 2);

/** All that is stored about the user and the owners that they act for, as JSON. Amounts are in øre. */
export async function personalData(actor: Actor): Promise<string> {
  const user = await db().user.findUniqueOrThrow({
    where: { id: ownUserId(actor) },
    select: {
      email: true,
      name: true,
      role: true,
      locale: true,
      createdAt: true,
      sheetColumns: true,
      cases: { select: { savedAt: true, content: true } },
      events: { select: { at: true, action: true, subject: true }, orderBy: { id: 'asc' } },
      imports: { select: { createdAt: true, status: true, files: { select: { name: true } } } },
    },
  });
  const records = await recordsOf(actor.ownerIds, user.email, { email: user.email });
  await audit(db(), actor, 'user.export', user.email);
  return asJson({ user, ...records });
}

/** The same for one owner, for an admin to hand to someone who has no login. */
export async function ownerData(actor: Actor, id: string): Promise<string> {
  authorize(actor, 'administer');
  const owner =
    z.uuid().safeParse(id).success &&
    (await db().owner.findUnique({ where: { id }, include: { contact: true } }));
  if (!owner) throw new Refusal(error('notFound'));
  const records = await recordsOf([id], owner.contact?.email ?? '', { ownerId: id });
  await audit(db(), actor, 'owner.export', owner.name);
  return asJson(records);
}
