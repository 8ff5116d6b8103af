import { z } from 'zod';
import { authorize, can, readableBy, type Actor } from '@/lib/access/permissions';
import { db, type Prisma, type Transaction } from '@/lib/db/client';
import type { ImportStatus } from '@/lib/db/generated/enums';
import { hasQuestions, type ImportReport } from './report';
import type { Answers, ImportStep, UploadedFile } from './upload';

export interface ImportEntry {
  id: string;
  status: ImportStatus;
  createdAt: Date;
  /** Null for the command line. */
  user: { name: string } | null;
  files: { name: string; size: number }[];
}

export interface ImportDetails extends ImportEntry {
  step: ImportStep;
  answers: Answers;
  report: ImportReport | null;
  /** The files are still there, and it is this user who can discard them. */
  discardable: boolean;
}

const ENTRY = {
  id: true,
  status: true,
  createdAt: true,
  ownerIds: true,
  ofAllOwners: true,
  user: { select: { name: true } },
  files: { select: { name: true, size: true }, orderBy: { position: 'asc' } },
} satisfies Prisma.ImportSelect;

const LISTED_IMPORTS = 500;

/** PostgreSQL's JSON has no room for NUL or half a surrogate pair, which a problem may quote from a damaged file. */
export function toJson(data: ImportReport | Answers): Prisma.InputJsonValue {
  return JSON.parse(
    JSON.stringify(data, (_key, value) =>
      typeof value === 'string' ? value.replace(/[\0\p{Cs}]/gu, '�') : value,
    ),
  );
}

interface Reach {
  ownerIds: string[];
  ofAllOwners: boolean;
}

function reachOf(actor: Actor | null): Reach {
  const ownerIds = readableBy(actor).ownerId?.in;
  return { ownerIds: ownerIds ?? [], ofAllOwners: !ownerIds };
}

/** A report shows figures before and after, so it closes to its own user when an access behind it is lost. */
function stillReaches(actor: Actor, then: Reach): boolean {
  const now = reachOf(actor);
  return now.ofAllOwners || (!then.ofAllOwners && then.ownerIds.every((id) => now.ownerIds.includes(id)));
}

/** Enters an import that was stored straight away, without an upload. */
export async function recordImport(
  tx: Transaction,
  actor: Actor,
  files: UploadedFile[],
  report: ImportReport,
): Promise<void> {
  const create = files.map(({ name, bytes }, position) => ({ position, name, size: bytes.length }));
  await tx.import.create({
    data: {
      status: 'stored',
      userId: actor.userId,
      report: toJson(report),
      ...reachOf(actor),
      files: { create },
    },
  });
}

/** Ends a run with its report. False if the import is no longer in the status that the run began from. */
export async function finishImport(
  tx: Transaction,
  actor: Actor | null,
  id: string,
  from: ImportStatus,
  report: ImportReport,
): Promise<boolean> {
  const { count } = await tx.import.updateMany({
    where: { id, status: from },
    data: { status: report.outcome, step: null, report: toJson(report), ...reachOf(actor) },
  });
  const neededAgain =
    report.outcome === 'previewed' || (report.outcome === 'refused' && hasQuestions(report));
  if (count > 0 && !neededAgain) {
    await tx.importFile.updateMany({ where: { importId: id }, data: { content: null } });
  }
  return count > 0;
}

function visibleTo(actor: Actor): { userId?: string | null } {
  authorize(actor, 'writeCosts');
  return can(actor, 'administer') ? {} : { userId: actor.userId };
}

export async function listImports(actor: Actor): Promise<ImportEntry[]> {
  const entries = await db().import.findMany({
    where: { ...visibleTo(actor), status: { not: 'discarded' } },
    select: ENTRY,
    orderBy: { createdAt: 'desc' },
    take: LISTED_IMPORTS,
  });
  return entries.filter((entry) => stillReaches(actor, entry));
}

export async function findImport(actor: Actor, id: string): Promise<ImportDetails | null> {
  if (!z.uuid().safeParse(id).success) return null;
  const found = await db().import.findFirst({
    where: { id, ...visibleTo(actor) },
    select: {
      ...ENTRY,
      step: true,
      options: true,
      report: true,
      userId: true,
      _count: { select: { files: { where: { content: { not: null } } } } },
    },
  });
  if (!found || !stillReaches(actor, found)) return null;
  const { step, options, report, userId, _count, ...entry } = found;
  return {
    ...entry,
    step: (step ?? 'waiting') as ImportStep,
    answers: options as Answers,
    report: report as ImportReport | null,
    discardable: userId === actor.userId && _count.files > 0,
  };
}
