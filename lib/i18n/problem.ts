import type { problems } from './problems';

export type ProblemCode = keyof typeof problems;

/** Where in an upload a problem is. `row` is the spreadsheet's own number; `column` reads like `E (Service)`. */
export interface Place {
  file?: string;
  sheet?: string;
  row?: number;
  column?: string;
  /** The turbine-year, where the message itself does not say. */
  report?: { gsrn: string; year: number };
}

/** Something wrong or doubtful, kept as data so that each reader gets it in their own language. */
export interface Problem extends Place {
  severity: 'error' | 'warning';
  code: ProblemCode;
  values?: Record<string, string | number>;
  /** The form field that it belongs beside. */
  field?: string;
}

type Details = Omit<Problem, 'severity' | 'code'>;

export function error(code: ProblemCode, details: Details = {}): Problem {
  return { severity: 'error', code, ...details };
}

export function warning(code: ProblemCode, details: Details = {}): Problem {
  return { severity: 'warning', code, ...details };
}

export function isError(problem: Pick<Problem, 'severity'>): boolean {
  return problem.severity === 'error';
}

/** A request that we decline for reasons the user can act on. Thrown in a transaction, it stores nothing. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly problems: Problem[];

  constructor(problems: Problem | Problem[]) {
    const all = [problems].flat();
    super(all[0]?.code);
    this.problems = all;
  }
}
