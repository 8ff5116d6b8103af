import { db } from '@/lib/db/client';
import { error, Refusal } from '@/lib/i18n/problem';
import { audit } from './audit';
import { authorize, type Actor } from './permissions';

/** Lets an existing user act for an owner. */
export async function addMember(actor: Actor, ownerId: string, email: string): Promise<void> {
  authorize(actor, 'administer');
  await db().$transaction(async (tx) => {
    const user = await tx.user.findUnique({ where: { email } });
    if (!user) throw new Refusal(error('userNotFound', { field: 'email', values: { email } }));
    const owner = await tx.owner.findUnique({ where: { id: ownerId } });
    if (!owner) throw new Refusal(error('notFound'));
    await tx.membership.createMany({ data: { ownerId, userId: user.id }, skipDuplicates: true });
    await audit(tx, actor, 'membership.add', `${email}: ${owner.name}`);
  });
}

export async function removeMember(actor: Actor, ownerId: string, userId: string): Promise<void> {
  authorize(actor, 'administer');
  await db().$transaction(async (tx) => {
    const where = { ownerId, userId };
    const membership = await tx.membership.findFirst({ where, include: { user: true, owner: true } });
    if (!membership) return;
    await tx.membership.deleteMany({ where });
    await audit(tx, actor, 'membership.remove', `${membership.user.email}: ${membership.owner.name}`);
  });
}
