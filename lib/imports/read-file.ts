import type { Actor } from '@/lib/access/permissions';
import { openColumns } from '@/lib/cost-sheets/kind';
import type { Reading } from '@/lib/file-kind/file-kind';
import { error, Refusal } from '@/lib/i18n/problem';
import { readWorkbook } from '@/lib/sheets/read-workbook';
import { kinds } from './kinds';
import type { FileSummary } from './report';
import type { Answers, UploadedFile } from './upload';

export type ReadFile = Reading<FileSummary, unknown>;

/** Tells from its content what kind of file it is, and reads it. */
export async function readFile(
  actor: Actor,
  { name, bytes }: UploadedFile,
  answers: Answers,
): Promise<ReadFile> {
  try {
    const workbook = readWorkbook(bytes, name);
    for (const kind of kinds('tried')) {
      const reading = await kind.read(workbook, answers, actor);
      if (reading)
        return { ...reading, summary: { kind: kind.name, name, ...reading.summary } as FileSummary };
    }
    // The user may yet make a cost sheet of it by naming its columns.
    const columns = openColumns(workbook, answers, null);
    return {
      summary: { kind: 'unknown', name, columns },
      problems: [error('fileNotRecognised', { file: name })],
    };
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure;
    const problems = failure.problems.map((problem) => ({ ...problem, file: name }));
    return { summary: { kind: 'unknown', name }, problems };
  }
}
