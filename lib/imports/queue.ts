import { authorize, type Actor } from '@/lib/access/permissions';
import { db, type Prisma, type Transaction } from '@/lib/db/client';
import type { ImportStatus } from '@/lib/db/generated/enums';
import { error, Refusal } from '@/lib/i18n/problem';
import { findImport, toJson } from './history';
import { claimRoom, dropOldReports } from './kept-uploads';
import { MAX_UPLOAD_BYTES, MAX_UPLOAD_FILES, RUNNING, type Answers, type UploadedFile } from './upload';

const MAX_WAITING_PER_USER = 5;

export function checkUploadSize(files: number, bytes: number): void {
  if (files <= MAX_UPLOAD_FILES && bytes <= MAX_UPLOAD_BYTES) return;
  const values = { files: MAX_UPLOAD_FILES, megabytes: MAX_UPLOAD_BYTES / 2 ** 20 };
  throw new Refusal(error('uploadTooLarge', { values }));
}

/** Keeps the files for a runner to preview, and returns the import's id. */
export async function queueImport(
  actor: Actor,
  files: UploadedFile[],
  answers: Answers = {},
): Promise<string> {
  authorize(actor, 'writeCosts');
  const { userId } = actor;
  if (files.length === 0) throw new Refusal(error('noFiles'));
  const total = files.reduce((sum, { bytes }) => sum + bytes.length, 0);
  checkUploadSize(files.length, total);

  const create = files.map(({ name, bytes }, position) => ({
    position,
    name: name.replace(/\p{Cc}/gu, ' ').slice(0, 200),
    size: bytes.length,
    content: bytes as Uint8Array<ArrayBuffer>,
  }));
  return db().$transaction(async (tx) => {
    await claimRoom(tx, actor, total);
    if ((await tx.import.count({ where: { userId, status: { in: RUNNING } } })) >= MAX_WAITING_PER_USER) {
      throw new Refusal(error('tooManyImports'));
    }
    await dropOldReports(tx, userId);
    const { id } = await tx.import.create({
      data: { status: 'checking', userId, options: toJson(answers), files: { create } },
      select: { id: true },
    });
    return id;
  });
}

/** An import runs as the user who uploaded it, so nobody else may move it on. */
async function move(
  tx: Transaction,
  actor: Actor,
  id: string,
  from: ImportStatus[],
  data: Prisma.ImportUpdateManyMutationInput,
): Promise<void> {
  authorize(actor, 'writeCosts');
  const where = { id, userId: actor.userId };
  const hasFiles = { files: { every: { content: { not: null } } } };
  const { count } = await tx.import.updateMany({
    where: { ...where, ...hasFiles, status: { in: from } },
    data: { ...data, step: null, attempts: 0 },
  });
  if (count === 0)
    throw new Refusal(error((await tx.import.count({ where })) ? 'importMovedOn' : 'forbidden'));
}

export function confirmImport(actor: Actor, id: string): Promise<void> {
  return move(db(), actor, id, ['previewed'], { status: 'storing' });
}

/** Reads the files again, with these answers added to the earlier ones. */
export async function answerImport(actor: Actor, id: string, answers: Answers): Promise<void> {
  const options = toJson({ ...(await findImport(actor, id))?.answers, ...answers });
  await move(db(), actor, id, ['previewed', 'refused'], { status: 'checking', options });
}

/** Also cancels one that waits or runs: it can no longer be finished, and its runner kills the process. */
export function discardImport(actor: Actor, id: string): Promise<void> {
  return db().$transaction(async (tx) => {
    await move(tx, actor, id, ['previewed', 'refused', ...RUNNING], { status: 'discarded' });
    await tx.importFile.updateMany({ where: { importId: id }, data: { content: null } });
  });
}
