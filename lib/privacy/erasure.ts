import { audit } from '@/lib/access/audit';
import { authorize, type Actor } from '@/lib/access/permissions';
import { hasAdmin } from '@/lib/access/users';
import { db, Prisma, type Transaction } from '@/lib/db/client';
import type { Claim, Contact, User } from '@/lib/db/generated/client';
import { lock } from '@/lib/db/locks';
import { error, Refusal } from '@/lib/i18n/problem';
import { ownerNameKey } from '@/lib/owners/owners';
import { putPark } from '@/lib/owners/parks';
import { dueYear } from '@/lib/units/years';
import { isSame } from './mentions';
import {
  detailsOf,
  detailsOfOthers,
  namesOfOwner,
  scrubFreeText,
  scrubImports,
  scrubOwnerName,
} from './traces';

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

type Identity = Pick<Contact, 'name' | 'email' | 'address' | 'phone'>;

/** Erasure reads every free text in the database. */
const SLOW = { timeout: 120_000 };

/** An opt-out is kept while a user or a contact still has the address, or the reminders would start again. */
async function forgetAddress(tx: Transaction, email: string): Promise<void> {
  if ((await tx.user.count({ where: { email } })) + (await tx.contact.count({ where: { email } })) > 0)
    return;
  await tx.reminderAddress.deleteMany({ where: { email } });
  await tx.mail.deleteMany({ where: { to: email } });
}

/** Deletes the requests with their figures and their mail, and returns them. */
async function dropClaims(tx: Transaction, isTheirs: (claim: Claim) => boolean): Promise<Claim[]> {
  const claims = (await tx.claim.findMany()).filter(isTheirs);
  await tx.claim.deleteMany({ where: { id: { in: claims.map(({ id }) => id) } } });
  await tx.mail.deleteMany({
    where: { onceKey: { in: claims.flatMap(({ id }) => [`claim ${id}`, `claim link ${id}`]) } },
  });
  return claims;
}

/**
 * The costs stay. Income goes, and whatever someone has written beside them, since it may name people.
 * `users` are those who are erased with the owner. Returns the details to search for elsewhere.
 */
async function anonymiseOwner(
  tx: Transaction,
  ownerId: string,
  users: Partial<Identity>[],
): Promise<string[]> {
  const { name, contact, ownerships } = await tx.owner.findUniqueOrThrow({
    where: { id: ownerId },
    include: { contact: true, ownerships: true },
  });
  const ownerNames = await namesOfOwner(tx, name);
  const people = [...users, ...(contact ? [contact] : [])];
  const names = [...ownerNames, ...people.flatMap((person) => person.name ?? [])];
  const known = [...ownerNames, ...detailsOf(people)];
  const isKnown = (detail: string): boolean => known.some((each) => isSame(each, detail));
  // A name alone may be a namesake's.
  const claims = await dropClaims(
    tx,
    (claim) =>
      claim.ownerId === ownerId ||
      (isKnown(claim.name) &&
        (detailsOf([{ ...claim, name: null }]).some(isKnown) ||
          ownerships.some(({ gsrn }) => claim.gsrns.includes(gsrn)))),
  );

  const anonymous = anonymousName(ownerId);
  await tx.owner.update({
    where: { id: ownerId },
    data: { name: anonymous, nameKey: ownerNameKey(anonymous), books: Prisma.DbNull },
  });
  await tx.contact.deleteMany({ where: { ownerId } });
  for (const { email } of [...people, ...claims]) if (email) await forgetAddress(tx, email);
  await tx.publicTurbine.updateMany({
    where: { ownerId, closedIn: null },
    data: { closedIn: dueYear() + 1 },
  });
  await tx.costReport.updateMany({ where: { ownerId }, data: { note: null, source: null } });
  await tx.$executeRaw`
    UPDATE "CostRevision" SET "values" = "values" || '{"note": null, "source": null}', "incomeOre" = NULL
    WHERE "ownerId" = ${ownerId}::uuid`;
  for (const { id } of await tx.park.findMany({ where: { ownerId } }))
    await putPark(tx, ownerId, { id, name: anonymousName(id) });
  await tx.ownedTurbine.updateMany({ where: { ownerId }, data: { name: null } });
  await tx.investment.updateMany({ where: { ownerId }, data: { otherText: null, comment: null } });
  await tx.reviewNote.updateMany({ where: { ownerId }, data: { text: null } });
  for (const each of ownerNames) await scrubOwnerName(tx, each, anonymous);
  await scrubImports(tx, { id: ownerId, names }, await detailsOfOthers(tx), anonymous);
  return [...known, ...detailsOf(claims)];
}

/** For an owner that nobody logs in for. One that has users is erased with the last of them. */
export async function eraseOwner(actor: Actor, id: string): Promise<void> {
  authorize(actor, 'administer');
  await db().$transaction(async (tx) => {
    await lock(tx, 'admins');
    const owner = await tx.owner.findUnique({ where: { id }, include: { memberships: true } });
    if (!owner) throw new Refusal(error('notFound'));
    if (owner.memberships.length > 0) throw new Refusal(error('ownerHasUsers'));
    const details = await anonymiseOwner(tx, id, []);
    await scrubFreeText(tx, details, await detailsOfOthers(tx), anonymousName(id));
    await audit(tx, actor, 'owner.erase', anonymousName(id));
  }, SLOW);
}

/** Clears the user's details where they are the contact of an owner that others act for too, and returns them. */
async function stepDownAsContact(tx: Transaction, user: User): Promise<Identity[]> {
  const userId = user.id;
  const contacts = await tx.contact.findMany({
    where: { owner: { memberships: { some: { userId } }, NOT: { memberships: { every: { userId } } } } },
  });
  const theirs = contacts.filter(({ name, email }) =>
    name ? isSame(name, user.name) : email === user.email,
  );
  await tx.contact.updateMany({
    where: { ownerId: { in: theirs.map(({ ownerId }) => ownerId) } },
    data: { name: null, email: null, phone: null, address: null, postcode: null, town: null },
  });
  await tx.contact.updateMany({
    where: { ownerId: { in: contacts.map(({ ownerId }) => ownerId) }, email: user.email },
    data: { email: null },
  });
  return theirs;
}

/** The row stays, so that the history still shows that one and the same person made the changes. */
async function anonymiseUser(tx: Transaction, id: string): Promise<void> {
  const name = anonymousName(id);
  const none = { deleteMany: {} };
  await tx.user.update({
    where: { id },
    data: {
      ...{
        name,
        email: `${id}@erased.invalid`,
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
  // The user chose these subjects: the names of files and of tokens.
  await tx.auditEvent.updateMany({
    where: { userId: id, action: { in: ['import.store', 'token.create', 'token.revoke'] } },
    data: { subject: name },
  });
}

/** Erases a user's personal details, and those of the chosen owners that only they act for. Users may erase themselves. */
export async function eraseUser(actor: Actor, userId: string, ownerIds: string[]): Promise<void> {
  authorize(actor, actor.userId === userId ? 'useAccount' : 'administer');
  await db().$transaction(async (tx) => {
    await lock(tx, 'admins');
    const user = await tx.user.findUnique({ where: { id: userId } });
    if (!user) throw new Refusal(error('notFound'));
    const owners = (await soleOwnersOf(userId, tx)).filter(({ id }) => ownerIds.includes(id));
    const asContact = await stepDownAsContact(tx, user);
    await anonymiseUser(tx, userId);
    if (user.role === 'admin' && !(await hasAdmin(tx))) throw new Refusal(error('lastAdmin'));

    const people = [user, ...asContact, ...(await dropClaims(tx, ({ email }) => email === user.email))];
    await tx.mail.deleteMany({ where: { to: user.email } });
    for (const { email } of people) if (email) await forgetAddress(tx, email);
    const details = detailsOf(people);
    for (const { id } of owners) details.push(...(await anonymiseOwner(tx, id, people)));
    // In the audit trail the address means the account, even if an owner that stays has it too.
    const others = (await detailsOfOthers(tx)).filter((detail) => detail !== user.email);
    await scrubFreeText(tx, details, others, anonymousName(userId));
    await audit(tx, actor, 'user.erase', anonymousName(userId));
  }, SLOW);
}
