import { audit } from '@/lib/access/audit';
import { inviteToOwner } from '@/lib/access/invitations';
import { authorize, can, managedBy, type Actor } from '@/lib/access/permissions';
import { countAttempt } from '@/lib/access/rate-limit';
import { db } from '@/lib/db/client';
import { error, Refusal } from '@/lib/i18n/problem';
import type { Recipient } from '@/lib/mail/queue';
import type { OwnerId } from '@/lib/units/gsrn';

export interface Team {
  ownerId: OwnerId;
  ownerName: string;
  /** Only addresses: a name would tell whoever invites an address whether it has an account. */
  members: { id: string; email: string }[];
}

function authorizeFor(actor: Actor, ownerId: OwnerId): void {
  authorize(actor, 'keepContact');
  if (managedBy(actor).ownerId?.in.includes(ownerId) === false) throw new Refusal(error('notFound'));
}

/** The actor's own owners, each with those who report for it. */
export async function teamsOf(actor: Actor): Promise<Team[]> {
  if (!can(actor, 'keepContact')) return [];
  const owners = await db().owner.findMany({
    where: { id: { in: actor.ownerIds } },
    select: {
      id: true,
      name: true,
      memberships: {
        select: { user: { select: { id: true, email: true } } },
        orderBy: { user: { email: 'asc' } },
      },
    },
    orderBy: { name: 'asc' },
  });
  return owners.map(({ id, name, memberships }) => ({
    ownerId: id,
    ownerName: name,
    members: memberships.map(({ user }) => user),
  }));
}

/** An owner invites a co-worker or an accountant; an admin, anyone to any owner. Only an admin gets the link back. */
export async function addMember(actor: Actor, ownerId: OwnerId, person: Recipient): Promise<string | null> {
  authorizeFor(actor, ownerId);
  const isAdmin = can(actor, 'administer');
  if (!isAdmin) await countAttempt('invite', actor.userId ?? '');
  const { link } = await db().$transaction((tx) => inviteToOwner(tx, actor, ownerId, person));
  return isAdmin ? link : null;
}

export async function removeMember(actor: Actor, ownerId: OwnerId, userId: string): Promise<void> {
  authorizeFor(actor, ownerId);
  await db().$transaction(async (tx) => {
    const where = { ownerId, userId };
    const membership = await tx.membership.findFirst({ where, include: { user: true, owner: true } });
    if (!membership) return;
    await tx.membership.deleteMany({ where });
    await audit(tx, actor, 'membership.remove', `${membership.user.email}: ${membership.owner.name}`);
  });
}
