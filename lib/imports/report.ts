import { group } from 'd3-array';
import type { Booking } from '@/lib/books/plan-booking';
import type { CostColumn, UnknownColumn } from '@/lib/cost-sheets/read/read';
import type { CostChanges } from '@/lib/cost-sheets/store/store';
import { isError, type Problem } from '@/lib/i18n/problem';
import type { InvestmentChanges } from '@/lib/investment-sheets/store';
import type { MemberChanges } from '@/lib/member-lists/store';
import type { RegisterFile } from '@/lib/register/read/register-file';
import type { ChangeCounts, RegisterChanges } from '@/lib/register/store/changes';

export interface OpenColumn extends UnknownColumn {
  choice: CostColumn | 'ignore' | null;
}

export type FileSummary =
  | ({ kind: 'register'; name: string } & Pick<RegisterFile, 'layout' | 'edition' | 'counts' | 'sumChecks'>)
  | { kind: 'costs'; name: string; rows: number; turbines: number; columns: OpenColumn[] }
  | { kind: 'investments'; name: string; rows: number }
  | { kind: 'members'; name: string; turbines: number }
  | { kind: 'books'; name: string; booking: Booking }
  | { kind: 'windIndex'; name: string; years: string; count: number }
  | { kind: 'unknown'; name: string; columns?: OpenColumn[] };

/** All problems of one kind, with the first few spelled out. */
export interface ProblemGroup extends Pick<Problem, 'severity' | 'code'> {
  count: number;
  examples: Problem[];
}

/** What an import did, or would do. It is stored with the import and printed by `vindtal import --json`. */
export interface ImportReport {
  outcome: 'stored' | 'previewed' | 'refused';
  files: FileSummary[];
  register: Omit<RegisterChanges, 'problems'> | null;
  costs: Omit<CostChanges, 'problems'> | null;
  windIndex?: ChangeCounts;
  investments?: Omit<InvestmentChanges, 'problems'>;
  members?: Omit<MemberChanges, 'problems'>;
  problems: ProblemGroup[];
}

const MAX_EXAMPLES = 50;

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
  return { outcome: 'refused', files, register: null, costs: null, problems: groupProblems(problems) };
}

/** Whether the user is asked something, so that the same files may be read again with the answer. */
export function hasQuestions({ files, problems }: ImportReport): boolean {
  return (
    files.some((file) => file.kind === 'books' || ('columns' in file && Boolean(file.columns?.length))) ||
    problems.some(({ code }) => code === 'ambiguousNumber' || code === 'costGsrnColumnMissing')
  );
}

/** A row of counts for each kind of thing that the import touched. */
export function changeCounts({
  register,
  costs,
  windIndex,
  investments,
  members,
}: ImportReport): (ChangeCounts & {
  what: 'turbines' | 'figures' | 'reports' | 'investments' | 'members' | 'windIndex';
})[] {
  return [
    register && { what: 'turbines' as const, ...register.turbines },
    register && { what: 'figures' as const, ...register.figures },
    costs && { what: 'reports' as const, ...costs.reports },
    windIndex ? { what: 'windIndex' as const, ...windIndex } : null,
    investments ? { what: 'investments' as const, ...investments.counts } : null,
    members ? { what: 'members' as const, ...members.counts } : null,
  ].filter((row) => row !== null);
}
