import { authorize, type Actor } from '@/lib/access/permissions';
import { db, type Prisma } from '@/lib/db/client';
import type { ImportStatus } from '@/lib/db/generated/enums';
import { error, Refusal } from '@/lib/i18n/problem';
import { findImport, toJson } from './history';
import { MAX_UPLOAD_BYTES, MAX_UPLOAD_FILES, type Answers, type UploadedFile } from './upload';

export const RUNNING: ImportStatus[] = ['checking', 'storing'];

const MAX_WAITING_PER_USER = 5;
const KEEP_UPLOADS_MS = 7 * 24 * 3600_000;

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
  checkUploadSize(
    files.length,
    files.reduce((sum, { bytes }) => sum + bytes.length, 0),
  );
  if ((await db().import.count({ where: { userId, status: { in: RUNNING } } })) >= MAX_WAITING_PER_USER) {
    throw new Refusal(error('tooManyImports'));
  }

  const create = files.map(({ name, bytes }, position) => ({
    position,
    name: name.replace(/\p{Cc}/gu, ' ').slice(0, 200),
    size: bytes.length,
    content: bytes as Uint8Array<ArrayBuffer>,
  }));
  const { id } = await db().import.create({
    data: { status: 'checking', userId, options: toJson(answers), files: { create } },
    select: { id: true },
  });
  return id;
}

/** An import runs as the user who uploaded it, so nobody else may move it on. */
async function move(
  actor: Actor,
  id: string,
  from: ImportStatus[],
  data: Prisma.ImportUpdateManyMutationInput,
): Promise<void> {
  authorize(actor, 'writeCosts');
  const where = { id, userId: actor.userId };
  const hasFiles = { files: { every: { content: { not: null } } } };
  const { count } = await db().import.updateMany({
    where: { ...where, ...hasFiles, status: { in: from } },
    data,
  });
  if (count === 0)
    throw new Refusal(error((await db().import.count({ where })) ? 'importMovedOn' : 'forbidden'));
}

export function confirmImport(actor: Actor, id: string): Promise<void> {
  return move(actor, id, ['previewed'], { status: 'storing' });
}

/** Reads the files again, with these answers added to the earlier ones. */
export async function answerImport(actor: Actor, id: string, answers: Answers): Promise<void> {
  const options = toJson({ ...(await findImport(actor, id))?.answers, ...answers });
  await move(actor, id, ['previewed', 'refused'], { status: 'checking', options });
}

export async function discardImport(actor: Actor, id: string): Promise<void> {
  await move(actor, id, ['previewed', 'refused'], { status: 'discarded' });
  await db().importFile.updateMany({ where: { importId: id }, data: { content: null } });
}

/** Uploads that nobody came back to are not kept for ever. */
export async function dropStaleUploads(): Promise<void> {
  const stale = { createdAt: { lt: new Date(Date.now() - KEEP_UPLOADS_MS) } };
  await db().import.updateMany({ where: { ...stale, status: 'previewed' }, data: { status: 'discarded' } });
  await db().importFile.updateMany({
    where: { content: { not: null }, import: { ...stale, status: { notIn: RUNNING } } },
    data: { content: null },
  });
}
