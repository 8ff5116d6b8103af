import { can, type Actor } from '@/lib/access/permissions';
import { readHeading, type ColumnChoices } from '@/lib/cost-sheets/read/columns';
import { db, type Transaction } from '@/lib/db/client';
import type { Answers } from './upload';

async function rememberedColumns(tx: Transaction, { userId }: Actor): Promise<ColumnChoices> {
  const user =
    userId && (await tx.user.findUnique({ where: { id: userId }, select: { sheetColumns: true } }));
  const choices = Object.entries(user ? (user.sheetColumns as ColumnChoices) : {});
  // A heading that we have learnt since, such as income, is no longer asked about, so nobody could undo this.
  return Object.fromEntries(
    choices.filter(([key, column]) => column !== 'ignore' || !readHeading(key, {}).column),
  );
}

/** The one turbine that the actor has, or the one park that all of them are in. */
async function onlySubject(actor: Actor): Promise<Pick<Answers, 'gsrn' | 'onlyPark'>> {
  if (can(actor, 'writeAllCosts')) return {};
  const held = await db().$queryRaw<{ gsrn: string; parkId: string | null }[]>`
    SELECT DISTINCT gsrn, m."parkId" FROM "Ownership" LEFT JOIN "OwnedTurbine" m USING (gsrn, "ownerId")
    WHERE "ownerId" = ANY(${actor.ownerIds}::uuid[])`;
  if (new Set(held.map(({ gsrn }) => gsrn)).size === 1) return { gsrn: held[0]!.gsrn };
  const [parkId, another] = new Set(held.map((turbine) => turbine.parkId));
  return parkId && another === undefined ? { onlyPark: parkId } : {};
}

/** The answers, with those filled in that we need not ask this user for. */
export async function withKnownAnswers(actor: Actor, answers: Answers): Promise<Answers> {
  return {
    ...answers,
    ...(!answers.gsrn && !answers.park && (await onlySubject(actor))),
    columns: { ...(await rememberedColumns(db(), actor)), ...answers.columns },
  };
}

export async function rememberColumns(tx: Transaction, actor: Actor, columns?: ColumnChoices): Promise<void> {
  if (!actor.userId || !columns) return;
  const sheetColumns = { ...(await rememberedColumns(tx, actor)), ...columns };
  await tx.user.update({ where: { id: actor.userId }, data: { sheetColumns } });
}
