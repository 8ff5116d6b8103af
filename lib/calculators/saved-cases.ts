import { z } from 'zod';
import { ownUserId } from '@/lib/access/account';
import type { Actor } from '@/lib/access/permissions';
import { db, type Prisma } from '@/lib/db/client';
import { calculateCase, type Case } from '@/lib/economics/case';
import { error, Refusal } from '@/lib/i18n/problem';

const MOST_CASES = 200;

export interface SavedCase extends Case {
  id: string;
  savedAt: Date;
}

/** The actor's own cases, newest first; not even an admin sees another's. With `ids`, only those. */
export async function savedCases(actor: Actor | null, ids?: string[]): Promise<SavedCase[]> {
  if (!actor) return [];
  const rows = await db().savedCase.findMany({
    where: {
      userId: ownUserId(actor),
      id: ids && { in: ids.filter((id) => z.uuid().safeParse(id).success) },
    },
    orderBy: { savedAt: 'desc' },
  });
  return rows.map(({ id, savedAt, content }) => ({ ...(content as unknown as Case), id, savedAt }));
}

/** Replaces the actor's case of the same model and name. */
export async function saveCase(actor: Actor, raw: unknown): Promise<string> {
  const userId = ownUserId(actor);
  const { results, ...checked } = calculateCase(raw);
  const key = { userId, model: checked.model, name: checked.name };
  if ((await db().savedCase.count({ where: { userId, NOT: key } })) >= MOST_CASES) {
    throw new Refusal(error('tooManyCases', { values: { max: MOST_CASES } }));
  }
  const data = { content: checked as Prisma.InputJsonObject, savedAt: new Date() };
  return (
    await db().savedCase.upsert({
      where: { userId_model_name: key },
      create: { ...key, ...data },
      update: data,
    })
  ).id;
}

export async function deleteCase(actor: Actor, id: string): Promise<void> {
  await db().savedCase.deleteMany({ where: { id, userId: ownUserId(actor) } });
}
