import { audit } from '@/lib/access/audit';
import { authorize, type Actor } from '@/lib/access/permissions';
import { rememberBooking } from '@/lib/books/plan-booking';
import { storeCostSheets } from '@/lib/cost-sheets/store/store';
import { db, type Transaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { error, isError, Refusal, warning, type Problem } from '@/lib/i18n/problem';
import { storeInvestmentSheets } from '@/lib/investment-sheets/store';
import { storeMemberLists } from '@/lib/member-lists/store';
import { storeRegister } from '@/lib/register/store/store';
import { storeOfficialIndex } from '@/lib/wind/official/store';
import { LONGEST_IMPORT_MINUTES } from './allowance';
import { finishImport, recordImport } from './history';
import { readFile, type ReadFile } from './read-file';
import { rememberColumns, withKnownAnswers } from './remembered-answers';
import { groupProblems, refusedReport, type ImportReport } from './report';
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

type Changes = Pick<ImportReport, 'register' | 'costs' | 'investments' | 'members' | 'windIndex'>;

const basisOf = ({ costs, investments, members }: Changes): string =>
  `${costs?.basis} ${investments?.basis} ${members?.basis}`;

async function storeAll(tx: Transaction, actor: Actor, files: ReadFile[]): Promise<[Changes, Problem[]]> {
  const changes: Changes = { register: null, costs: null };
  const found: Problem[][] = [];

  const editions = files.flatMap(({ register }) => register ?? []);
  if (editions.length > 0) {
    await lock(tx, 'import');
    const { problems, ...register } = await storeRegister(tx, editions);
    changes.register = register;
    found.push(problems);
  }

  const indexFiles = files.flatMap(({ windIndex }) => windIndex ?? []);
  if (indexFiles.length > 0) {
    const { problems, ...windIndex } = await storeOfficialIndex(tx, indexFiles);
    changes.windIndex = windIndex;
    found.push(problems);
  }

  const memberLists = files.flatMap(({ members }) => members ?? []);
  if (memberLists.length > 0) {
    const { problems, ...members } = await storeMemberLists(tx, actor, memberLists);
    changes.members = members;
    found.push(problems);
  }

  const sheets = files.flatMap(({ costs }) => costs ?? []);
  if (sheets.length > 0) {
    const { problems, ...costs } = await storeCostSheets(tx, actor, sheets);
    changes.costs = costs;
    found.push(problems);
  }

  const investmentSheets = files.flatMap(({ investments }) => investments ?? []);
  if (investmentSheets.length > 0) {
    const { problems, ...investments } = await storeInvestmentSheets(tx, actor, investmentSheets);
    changes.investments = investments;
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
  const books = files.find((file) => file.kind === 'books');
  if (books && files.length > 1) return refusedReport([error('booksNotAlone', { file: books.name })]);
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
    if (books) await rememberBooking(tx, actor, books.booking);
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
