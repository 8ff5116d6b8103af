import { db } from '@/lib/db/client';
import { ownUserId } from './account';
import { audit } from './audit';
import type { Actor } from './permissions';

/** That a report was merely accepted would tell that it stood out from other owners' reports. */
const WRITTEN = { text: { not: null } };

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
  const owners = await db().owner.findMany({
    where: { id: { in: actor.ownerIds } },
    include: {
      contact: true,
      ownerships: true,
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
    where: { to: user.email },
    select: { createdAt: true, subject: true, status: true },
  });
  const claims = await db().claim.findMany({ where: { email: user.email } });
  const reminders = await db().reminderAddress.findUnique({
    where: { email: user.email },
    select: { optedOut: true },
  });
  const campaignStatuses = await db().asking.findMany({
    where: { ownerId: { in: actor.ownerIds } },
    omit: { id: true },
  });
  await audit(db(), actor, 'user.export', user.email);
  return JSON.stringify(
    { user, owners, claims, reminders, campaignStatuses, mail },
    (_key, value) => (typeof value === 'bigint' ? Number(value) : value),
    2,
  );
}
