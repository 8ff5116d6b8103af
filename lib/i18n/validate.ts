import { z } from 'zod';
import { GSRN_PATTERN } from '@/lib/units/gsrn';
import { error, Refusal, type Problem, type ProblemCode } from './problem';
import { problems } from './problems';

/** For a schema's `error` option: fail with one of our own problems. */
export function failsWith(code: ProblemCode): { error: string } {
  return { error: code };
}

/** Coercion makes NaN of a missing number, so only the input tells it from a bad one. */
function isMissing({ input: parsed, path }: z.core.$ZodIssue, input: unknown): boolean {
  const given = Number.isNaN(parsed) ? path.reduce((value, key) => Object(value)[key], input) : parsed;
  return given === undefined || given === '';
}

function problemOf(issue: z.core.$ZodIssue, input: unknown): Problem {
  const field = issue.path.join('.') || undefined;
  if (issue.message in problems) return error(issue.message as ProblemCode, { field });
  if (issue.code === 'unrecognized_keys')
    return error('fieldUnknown', { field, values: { names: issue.keys.join(', ') } });
  if (isMissing(issue, input)) return error('fieldRequired', { field });
  if (issue.code === 'too_big') {
    const values = { most: Number(issue.maximum) };
    return error(issue.origin === 'string' ? 'fieldTooLong' : 'fieldTooBig', { field, values });
  }
  if (issue.code === 'too_small' && issue.origin === 'number') {
    return error('fieldTooSmall', { field, values: { least: Number(issue.minimum) } });
  }
  return error('fieldInvalid', { field });
}

/** The parsed input, or a refusal with a problem for each field that is wrong. */
export function validate<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input, { reportInput: true });
  if (!result.success) throw new Refusal(result.error.issues.map((issue) => problemOf(issue, input)));
  return result.data;
}

/** One line of text. Line breaks and control characters, which PostgreSQL or a header may choke on, become spaces. */
export const lineField = (most = 200): z.ZodString =>
  z
    .string()
    .overwrite((text) =>
      text
        .normalize()
        .replace(/[\p{Cc}\s]+/gu, ' ')
        .trim(),
    )
    .min(1)
    .max(most);

export const gsrnField = z.string().regex(GSRN_PATTERN);

export const yearField = z.coerce
  .number(failsWith('yearInvalid'))
  .refine((year) => Number.isInteger(year) && year >= 1970 && year <= 2100, failsWith('yearInvalid'));

/** A ticked box is sent with a value; an unticked one is not sent. */
export const checkboxField = z.coerce.boolean().default(false);

/** A field that may be left blank, which gives null. */
export function orBlank<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema> | null> {
  const isBlank = (value: unknown): boolean => value == null || (typeof value === 'string' && !value.trim());
  return z.preprocess((value) => (isBlank(value) ? null : value), schema.nullable().default(null));
}
