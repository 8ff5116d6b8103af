// An upload waits in the `queue` until the `runner` gives it a `process` of its own, with an `allowance`
// of memory and time. There `read-file` asks each of the `kinds` whether the file is theirs, and this module
// stores what they read in one transaction. The `report` says what changed, and `history` keeps it.
// An upload goes through twice: rolled back for the preview, and for good once it is confirmed.
import { audit } from '@/lib/access/audit';
import { authorize, type Actor } from '@/lib/access/permissions';
import { db, type Transaction } from '@/lib/db/client';
import { error, isError, Refusal, warning, type Problem } from '@/lib/i18n/problem';
import { LONGEST_IMPORT_MINUTES } from './allowance';
import { finishImport, recordImport } from './history';
import { kindOf, kinds, type KindChanges } from './kinds';
import { readFile, type ReadFile } from './read-file';
import { rememberColumns, withKnownAnswers } from './remembered-answers';
import { NO_CHANGES, groupProblems, refusedReport, type ImportReport } from './report';
import type { Answers, ImportStep, UploadedFile } from './upload';

export interface ImportOptions {
  dryRun?: boolean;
  answers?: Answers;
  /** The upload that is being stored, and the preview of it that the user confirmed. */
  confirmed?: { importId: string; preview: ImportReport };
  onStep?: (step: ImportStep) => Promise<void>;
  onRead?: () => void;
}

/** Leaves the transaction with the report of what it would have done. */
class RollBack extends Error {
  constructor(readonly report: ImportReport) {
    super('Only a preview');
  }
}

/** Stands for what was in the database when the changes were worked out. */
function basisOf(changes: KindChanges): string {
  return String(kinds().map(({ name }) => (changes[name] as { basis?: string } | null)?.basis));
}

async function storeAll(tx: Transaction, actor: Actor, files: ReadFile[]): Promise<[KindChanges, Problem[]]> {
  const changes = { ...NO_CHANGES };
  const found: Problem[][] = [];
  for (const { name, store } of kinds('stored')) {
    const own = files.filter(({ summary }) => (kindOf(summary)?.storedAs ?? summary.kind) === name);
    if (!store || own.length === 0) continue;
    const { problems, ...stored } = await store(
      tx,
      actor,
      own.map(({ content }) => content),
    );
    Object.assign(changes, { [name]: stored });
    found.push(problems);
  }
  return [changes, found.flat()];
}

/**
 * Stores all of the files or none. A preview is the same work rolled back, so it cannot differ from
 * the real thing. A file can make the reader use any amount of memory: see `startImportProcess`.
 */
export async function importFiles(
  actor: Actor,
  uploads: UploadedFile[],
  { dryRun = false, answers = {}, confirmed, onStep, onRead }: ImportOptions = {},
): Promise<ImportReport> {
  authorize(actor, 'writeCosts');
  await onStep?.('reading');
  const known = await withKnownAnswers(actor, answers);
  const read = await Promise.all(uploads.map((upload) => readFile(actor, upload, known)));
  onRead?.();
  const files = read.map(({ summary }) => summary);
  const readProblems = read.flatMap(({ problems }) => problems);
  for (const file of files) {
    const notAlone = kindOf(file)?.notAlone;
    if (notAlone && files.length > 1) return refusedReport([error(notAlone, { file: file.name })]);
  }
  if (readProblems.some(isError)) return refusedReport(readProblems, files);

  const work = async (tx: Transaction): Promise<ImportReport> => {
    const [changes, storeProblems] = await storeAll(tx, actor, read);
    const outdated = confirmed !== undefined && basisOf(confirmed.preview) !== basisOf(changes);
    const problems = groupProblems([
      ...(outdated ? [warning('savedMeanwhile')] : []),
      ...readProblems,
      ...storeProblems,
    ]);
    if (dryRun || outdated) throw new RollBack({ outcome: 'previewed', files, ...changes, problems });

    const report: ImportReport = { outcome: 'stored', files, ...changes, problems };
    if (!confirmed) await recordImport(tx, actor, uploads, report);
    else if (!(await finishImport(tx, actor, confirmed.importId, 'storing', report)))
      throw new Refusal(error('importMovedOn'));
    await rememberColumns(tx, actor, answers.columns);
    for (const file of files) await kindOf(file)?.remember?.(tx, actor, file);
    await audit(tx, actor, 'import.store', uploads.map(({ name }) => name).join(', '));
    return report;
  };

  await onStep?.(dryRun ? 'comparing' : 'storing');
  try {
    return await db().$transaction(work, { timeout: LONGEST_IMPORT_MINUTES * 60_000 });
  } catch (failure) {
    if (failure instanceof RollBack) return failure.report;
    if (failure instanceof Refusal) return refusedReport([...failure.problems, ...readProblems], files);
    throw failure;
  }
}
