import { error, type Problem } from '@/lib/i18n/problem';

interface Range {
  min: number;
  max: number;
  /** A year is also written without a thousands separator. */
  whole?: boolean | 'year';
}

/** What an input may be. One description serves the form, the case file and the checks. A field with a `fallback` may be left out. */
export type Field =
  | (Range & { kind: 'number'; fallback?: number | null })
  | (Range & { kind: 'series'; fallback: number[] })
  | { kind: 'choice'; options: readonly string[]; fallback: string }
  | { kind: 'flag'; fallback: boolean }
  | { kind: 'text'; fallback: string }
  | { kind: 'list'; row: Fields; fallback: [] };

export type Fields = Record<string, Field>;

/** Carries the value's type; it is never set. */
type Holding<Value> = Field & { value?: [Value] };
export type InputsOf<F extends Fields> = {
  [Name in keyof F]: F[Name] extends { value?: [infer Value] } ? Value : never;
};

const MOST_ITEMS = 200;
const LONGEST_TEXT = 100;

export const field = {
  number: (range: Range & { fallback?: number }): Holding<number> => ({ kind: 'number', ...range }),
  /** Null when left blank. */
  optional: (range: Range): Holding<number | null> => ({ kind: 'number', ...range, fallback: null }),
  series: (range: Range): Holding<number[]> => ({ kind: 'series', ...range, fallback: [] }),
  /** The first option is the fallback. */
  choice: <const Option extends string>(...options: [Option, ...Option[]]): Holding<Option> => ({
    kind: 'choice',
    options,
    fallback: options[0],
  }),
  flag: (fallback = false): Holding<boolean> => ({ kind: 'flag', fallback }),
  text: (): Holding<string> => ({ kind: 'text', fallback: '' }),
  list: <Row extends Fields>(row: Row): Holding<InputsOf<Row>[]> => ({ kind: 'list', row, fallback: [] }),
};

function numberProblems({ min, max, whole }: Range, value: unknown, path: string): Problem[] {
  if (typeof value !== 'number' || !Number.isFinite(value))
    return [error('inputNotANumber', { field: path })];
  if (value < min) return [error('inputTooSmall', { field: path, values: { min } })];
  if (value > max) return [error('inputTooBig', { field: path, values: { max } })];
  return whole && !Number.isInteger(value) ? [error('inputNotWhole', { field: path })] : [];
}

function textProblems(value: unknown, path: string): Problem[] {
  if (typeof value !== 'string' || value.length > LONGEST_TEXT)
    return [error('inputNotText', { field: path, values: { max: LONGEST_TEXT } })];
  const [bad] = /[\p{Cc}\p{Cs}]/u.exec(value) ?? [];
  if (!bad) return [];
  // It cannot be seen, so it is named by its number.
  const character = `U+${bad.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return [error('inputBadCharacter', { field: path, values: { character } })];
}

function readValue(field: Field, value: unknown, path: string, problems: Problem[]): unknown {
  const refuse = (code: Problem['code'], values?: Problem['values']): void =>
    void problems.push(error(code, { field: path, values }));
  if (value === undefined || value === null)
    return field.fallback === undefined ? refuse('inputMissing') : field.fallback;

  switch (field.kind) {
    case 'number':
      problems.push(...numberProblems(field, value, path));
      return value;
    case 'choice':
      return field.options.includes(value as string)
        ? value
        : refuse('inputNotAnOption', { options: field.options.join(', ') });
    case 'flag':
      return typeof value === 'boolean' ? value : refuse('inputNotAnOption', { options: 'true, false' });
    case 'text':
      problems.push(...textProblems(value, path));
      return value;
  }
  if (!Array.isArray(value) || value.length > MOST_ITEMS) return refuse('inputNotAList', { max: MOST_ITEMS });
  if (field.kind === 'list')
    return value.map((row, index) => readRecord(field.row, row, `${path}.${index}.`, problems));
  problems.push(...value.flatMap((each) => numberProblems(field, each, path)).slice(0, 1));
  return value;
}

function readRecord(
  fields: Fields,
  raw: unknown,
  prefix: string,
  problems: Problem[],
): Record<string, unknown> {
  const given: Record<string, unknown> = { ...(typeof raw === 'object' && raw) };
  // A misspelt name would otherwise quietly take its fallback.
  for (const name of Object.keys(given))
    if (!Object.hasOwn(fields, name)) problems.push(error('inputUnknown', { field: prefix + name }));
  return Object.fromEntries(
    Object.entries(fields).map(([name, each]) => [
      name,
      readValue(each, given[name], prefix + name, problems),
    ]),
  );
}

/** The inputs with their fallbacks filled in. They can be trusted only when there are no problems. */
export function readInputs<F extends Fields>(
  fields: F,
  raw: unknown,
): { inputs: InputsOf<F>; problems: Problem[] } {
  const problems: Problem[] = [];
  return { inputs: readRecord(fields, raw, '', problems) as InputsOf<F>, problems };
}
