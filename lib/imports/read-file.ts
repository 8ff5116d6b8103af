import { readCostSheet, type CostSheet } from '@/lib/costs/sheet/read';
import { error, Refusal, type Problem } from '@/lib/i18n/problem';
import { readRegister } from '@/lib/register/read/read';
import type { RegisterFile } from '@/lib/register/read/register-file';
import { readWorkbook } from '@/lib/sheets/read-workbook';
import type { Answers, UploadedFile } from './upload';
import type { FileSummary } from './report';

export interface ReadFile {
  summary: FileSummary;
  problems: Problem[];
  register?: RegisterFile;
  costs?: CostSheet;
}

function recognise({ name, bytes }: UploadedFile, answers: Answers): ReadFile {
  const workbook = readWorkbook(bytes, name);

  const register = readRegister(workbook, answers);
  if (register) {
    const { layout, edition, counts, sumChecks, problems } = register;
    return { summary: { kind: 'register', name, layout, edition, counts, sumChecks }, problems, register };
  }

  const costs = readCostSheet(workbook, answers);
  if (costs) {
    const turbines = new Set(costs.rows.map(({ gsrn }) => gsrn)).size;
    return {
      summary: { kind: 'costs', name, rows: costs.rows.length, turbines },
      problems: costs.problems,
      costs,
    };
  }
  throw new Refusal(error('fileNotRecognised'));
}

/** Tells from its content what kind of file it is, and reads it. */
export function readFile(file: UploadedFile, answers: Answers): ReadFile {
  try {
    return recognise(file, answers);
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure;
    const problems = failure.problems.map((problem) => ({ ...problem, file: file.name }));
    return { summary: { kind: 'unknown', name: file.name }, problems };
  }
}
