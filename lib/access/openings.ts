import { db } from '@/lib/db/client';
import { error, Refusal } from '@/lib/i18n/problem';
import { audit } from './audit';
import { authorize, can, type Actor } from './permissions';

export interface OpeningChoice {
  ownerId: string;
  ownerName: string;
  opened: boolean;
}

/** The actor's own owners who hold or have held the turbine. Each decides for its own years, and no admin for them. */
export async function openingChoices(actor: Actor | null, gsrn: string): Promise<OpeningChoice[]> {
  if (!actor?.ownerIds.length || !can(actor, 'writeCosts')) return [];
  return db().$queryRaw`
    SELECT o.id AS "ownerId", o.name AS "ownerName",
      EXISTS (SELECT FROM "Opening" WHERE gsrn = ${gsrn} AND "ownerId" = o.id) AS opened
    FROM "Owner" o
    WHERE o.id = ANY(${actor.ownerIds}::uuid[]) AND o.id IN (SELECT "ownerId" FROM "Ownership" WHERE gsrn = ${gsrn})
    ORDER BY o.name`;
}

export async function setOpened(
  actor: Actor,
  opening: { gsrn: string; ownerId: string },
  opened: boolean,
): Promise<void> {
  authorize(actor, 'writeCosts');
  const { gsrn, ownerId } = opening;
  const choices = await openingChoices(actor, gsrn);
  if (!choices.some((choice) => choice.ownerId === ownerId)) throw new Refusal(error('notFound'));
  await db().$transaction(async (tx) => {
    if (opened) await tx.opening.createMany({ data: { gsrn, ownerId }, skipDuplicates: true });
    else await tx.opening.deleteMany({ where: { gsrn, ownerId } });
    await audit(tx, actor, opened ? 'turbine.open' : 'turbine.close', gsrn);
  });
}

export async function ownersWhoOpened(gsrn: string): Promise<string[]> {
  return (await db().opening.findMany({ where: { gsrn } })).map(({ ownerId }) => ownerId);
}
