import { db } from '@/lib/db/client';
import { error, Refusal } from '@/lib/i18n/problem';
import { audit } from './audit';
import { authorize, can, type Actor } from './permissions';

/** The actor's own owners who hold or have held the turbine. Opening is the owner's decision, not an admin's. */
function ownHolders(actor: Actor, gsrn: string): Promise<{ ownerId: string }[]> {
  return db().ownership.findMany({
    where: { gsrn, ownerId: { in: actor.ownerIds } },
    select: { ownerId: true },
  });
}

/** Whether the actor's owners have opened the turbine; null where it is not theirs to decide. */
export async function isOpenedBy(actor: Actor | null, gsrn: string): Promise<boolean | null> {
  if (!actor?.ownerIds.length || !can(actor, 'writeCosts') || (await ownHolders(actor, gsrn)).length === 0)
    return null;
  return (await db().opening.count({ where: { gsrn, ownerId: { in: actor.ownerIds } } })) > 0;
}

export async function setOpened(actor: Actor, gsrn: string, opened: boolean): Promise<void> {
  authorize(actor, 'writeCosts');
  const holders = await ownHolders(actor, gsrn);
  if (holders.length === 0) throw new Refusal(error('notFound'));
  await db().$transaction(async (tx) => {
    if (opened)
      await tx.opening.createMany({
        data: holders.map(({ ownerId }) => ({ gsrn, ownerId })),
        skipDuplicates: true,
      });
    else await tx.opening.deleteMany({ where: { gsrn, ownerId: { in: actor.ownerIds } } });
    await audit(tx, actor, opened ? 'turbine.open' : 'turbine.close', gsrn);
  });
}

export async function isOpenToAll(gsrn: string): Promise<boolean> {
  return (await db().opening.count({ where: { gsrn } })) > 0;
}
