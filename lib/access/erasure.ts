import { db, Prisma, type Transaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { error, Refusal } from '@/lib/i18n/problem';
import { audit } from './audit';
import { ownerNameKey } from './owners';
import { authorize, type Actor } from './permissions';
import { hasAdmin } from './users';

/** Reads the same in Danish and English. */
export const anonymousName = (id: string): string => `Anonym ${id.slice(0, 8)}`;

/** The owners that nobody else acts for, which are anonymised with the user unless they say otherwise. */
export function soleOwnersOf(
  userId: string,
  tx: Transaction = db(),
): Promise<{ id: string; name: string }[]> {
  return tx.owner.findMany({
    where: { memberships: { some: { userId }, every: { userId } } },
    select: { id: true, name: true },
    orderBy: { name: 'asc' },
  });
}

const literally = (text: string): string => text.replace(/[^\p{L}\d ]/gu, '\\$&');

/** Matches the text where it stands as a whole, and not as a part of another owner's name. */
async function byItself(tx: Transaction, text: string): Promise<string> {
  const others = await tx.$queryRaw<{ name: string }[]>`
    SELECT name FROM "Owner" WHERE strpos(name, ${text}) > 0 AND name <> ${text}`;
  const outside = others.map(({ name }) => {
    const start = name.indexOf(text);
    return `(?!(?<=${literally(name.slice(0, start))})${literally(name.slice(start))})`;
  });
  return `(?<![[:alnum:]])${outside.join('')}${literally(text)}(?![[:alnum:]])`;
}

/** Replaces a name or an address in the audit trail and in imports' reports. */
async function scrub(tx: Transaction, text: string, replacement: string): Promise<void> {
  const whole = await byItself(tx, text);
  await tx.$executeRaw`
    UPDATE "AuditEvent" SET subject = regexp_replace(subject, ${whole}, ${replacement}, 'g') WHERE strpos(subject, ${text}) > 0`;
  // A report is a record of what an import did, and nothing depends on it once that is over.
  await tx.$executeRaw`
    UPDATE "Import" SET report = NULL, options = '{}', status = CASE WHEN status = 'stored' THEN status ELSE 'discarded' END
    WHERE strpos(report::text, ${JSON.stringify(text)}) > 0`;
}

/** An opt-out is kept while a user or a contact still has the address, or the reminders would start again. */
async function forgetAddress(tx: Transaction, email: string): Promise<void> {
  if ((await tx.user.count({ where: { email } })) + (await tx.contact.count({ where: { email } })) > 0)
    return;
  await tx.reminderAddress.deleteMany({ where: { email } });
  await tx.mail.deleteMany({ where: { to: email } });
}

/** The figures stay. Whatever someone has written beside them goes, since it may name people. */
async function anonymiseOwner(
  tx: Transaction,
  { id: ownerId, name }: { id: string; name: string },
): Promise<void> {
  const anonymous = anonymousName(ownerId);
  await tx.owner.update({
    where: { id: ownerId },
    data: { name: anonymous, nameKey: ownerNameKey(anonymous), books: Prisma.DbNull },
  });
  const contact = await tx.contact.findUnique({ where: { ownerId } });
  await tx.contact.deleteMany({ where: { ownerId } });
  if (contact?.email) await forgetAddress(tx, contact.email);
  await tx.claim.deleteMany({ where: { ownerId } });
  await tx.opening.deleteMany({ where: { ownerId } });
  await tx.costReport.updateMany({ where: { ownerId }, data: { note: null, source: null } });
  await tx.$executeRaw`
    UPDATE "CostRevision" SET "values" = "values" || '{"note": null, "source": null}' WHERE "ownerId" = ${ownerId}::uuid`;
  await tx.investment.updateMany({ where: { ownerId }, data: { otherText: null, comment: null } });
  await tx.reviewNote.updateMany({ where: { ownerId }, data: { text: null } });
  await scrub(tx, name, anonymous);
}

/** Erases a user's personal details, and those of the chosen owners that only they act for. Users may erase themselves. */
export async function eraseUser(actor: Actor, userId: string, ownerIds: string[]): Promise<void> {
  authorize(actor, actor.userId === userId ? 'useAccount' : 'administer');
  await db().$transaction(async (tx) => {
    await lock(tx, 'admins');
    const user = await tx.user.findUnique({ where: { id: userId } });
    if (!user) throw new Refusal(error('notFound'));
    for (const owner of await soleOwnersOf(userId, tx))
      if (ownerIds.includes(owner.id)) await anonymiseOwner(tx, owner);

    // The row stays, so that the history still shows that one and the same person made the changes.
    const name = anonymousName(userId);
    const none = { deleteMany: {} };
    await tx.user.update({
      where: { id: userId },
      data: {
        ...{
          name,
          email: `${userId}@erased.invalid`,
          active: false,
          passwordHash: null,
          totpSecret: null,
          totpStep: null,
          locale: null,
          sheetColumns: {},
        },
        ...{ memberships: none, sessions: none, links: none, cases: none, tokens: none, imports: none },
      },
    });
    if (user.role === 'admin' && !(await hasAdmin(tx))) throw new Refusal(error('lastAdmin'));
    await tx.claim.deleteMany({ where: { email: user.email } });
    await tx.mail.deleteMany({ where: { to: user.email } });
    await forgetAddress(tx, user.email);
    await scrub(tx, user.email, name);
    await audit(tx, actor, 'user.erase', name);
  });
}
