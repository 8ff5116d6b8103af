import { can, type Actor } from '@/lib/access/permissions';
import type { ColumnChoices } from '@/lib/cost-sheets/read/columns';
import { db, type Transaction } from '@/lib/db/client';
import type { Answers } from './upload';

async function rememberedColumns(tx: Transaction, { userId }: Actor): Promise<ColumnChoices> {
  const user =
    userId && (await tx.user.findUnique({ where: { id: userId }, select: { sheetColumns: true } }));
  return user ? (user.sheetColumns as ColumnChoices) : {};
}

async function onlyTurbine(actor: Actor): Promise<string | undefined> {
  if (can(actor, 'writeAllCosts')) return undefined;
  const held = await db().ownership.groupBy({ by: ['gsrn'], where: { ownerId: { in: actor.ownerIds } } });
  return held.length === 1 ? held[0]?.gsrn : undefined;
}

/** The answers, with those filled in that we need not ask this user for. */
export async function withKnownAnswers(actor: Actor, answers: Answers): Promise<Answers> {
  return {
    ...answers,
    gsrn: answers.gsrn ?? (await onlyTurbine(actor)),
    columns: { ...(await rememberedColumns(db(), actor)), ...answers.columns },
  };
}

export async function rememberColumns(tx: Transaction, actor: Actor, columns?: ColumnChoices): Promise<void> {
  if (!actor.userId || !columns) return;
  const sheetColumns = { ...(await rememberedColumns(tx, actor)), ...columns };
  await tx.user.update({ where: { id: actor.userId }, data: { sheetColumns } });
}
