import { group } from 'd3-array';
import { type OpenColumn } from '@/lib/cost-sheets/kind';
import { type CountRow } from '@/lib/file-kind/file-kind';
import { formatFor } from '@/lib/i18n/format';
import { type Locale } from '@/lib/i18n/locale';
import { isError, type Problem } from '@/lib/i18n/problem';
import { translatorFor } from '@/lib/i18n/translator';
import { kindOf, kinds, type KindChanges, type KindSummary } from './kinds';

export type FileSummary = KindSummary | { kind: 'unknown'; name: string; columns?: OpenColumn[] };

/** All problems of one kind, with the first few spelled out. */
export interface ProblemGroup extends Pick<Problem, 'severity' | 'code'> {
  count: number;
  examples: Problem[];
}

/** What an import did, or would do. It is stored with the import and printed by `vindtal import --json`. */
export interface ImportReport extends KindChanges {
  outcome: 'stored' | 'previewed' | 'refused';
  files: FileSummary[];
  problems: ProblemGroup[];
}

const MAX_EXAMPLES = 50;

/** Every report has these two keys. The other kinds' are there only when they have changes. */
export const NO_CHANGES: KindChanges = { register: null, costs: null };

/** Errors first. */
export function groupProblems(problems: Problem[]): ProblemGroup[] {
  return [...group(problems, ({ severity, code }) => `${severity} ${code}`).values()]
    .map((group) => {
      const { severity, code } = group[0]!;
      return { severity, code, count: group.length, examples: group.slice(0, MAX_EXAMPLES) };
    })
    .sort((a, b) => Number(isError(b)) - Number(isError(a)));
}

export function refusedReport(problems: Problem[], files: FileSummary[] = []): ImportReport {
  return { outcome: 'refused', files, ...NO_CHANGES, problems: groupProblems(problems) };
}

/** Whether the user is asked something, so that the same files may be read again with the answer. */
export function hasQuestions({ files, problems }: ImportReport): boolean {
  return (
    files.some((file) => kindOf(file)?.asks || ('columns' in file && Boolean(file.columns?.length))) ||
    problems.some(({ code }) => code === 'ambiguousNumber' || code === 'costGsrnColumnMissing')
  );
}

/** A row of counts for each kind of thing that the import touched. */
export function changeCounts(report: ImportReport, locale: Locale): CountRow[] {
  return kinds().flatMap(
    ({ name, counts }) => (report[name] && counts?.(report[name], translatorFor(locale))) ?? [],
  );
}

/** A sentence on what the file was taken to be. */
export function describeFile(file: FileSummary, locale: Locale): string {
  const t = translatorFor(locale);
  return kindOf(file)?.describe(file, t, formatFor(locale)) ?? t('imports.files.unknown');
}
