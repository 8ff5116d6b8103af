import { error, type Problem, type ProblemCode } from '@/lib/i18n/problem';

/** What one cell held. The problem has no place yet: the caller knows the row and the column. */
export type Parsed<T> = { ok: true; value: T } | { ok: false; problem: Problem };

const LONGEST_QUOTE = 60;

export function parsed<T>(value: T): Parsed<T> {
  return { ok: true, value };
}

/** A failure whose message quotes the cell as `{value}`. */
export function unreadable(code: ProblemCode, text: string): Parsed<never> {
  const value = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return { ok: false, problem: error(code, { values: { value } }) };
}
