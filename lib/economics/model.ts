import type { Problem } from '@/lib/i18n/problem';
import { readInputs, type Fields, type InputsOf } from './fields';

export const CURRENCIES = ['DKK', 'NOK', 'EUR', 'USD'] as const;
export type Currency = (typeof CURRENCIES)[number];

export interface Model<F extends Fields = Fields, Results = unknown> {
  fields: F;
  /** What cannot hold between inputs that are each within range. Every problem names its field. */
  check?(inputs: InputsOf<F>): Problem[];
  calculate(inputs: InputsOf<F>): Results;
}

export type Evaluation<F extends Fields = Fields, Results = unknown> =
  { ok: true; inputs: InputsOf<F>; results: Results } | { ok: false; problems: Problem[] };

export function evaluate<F extends Fields, Results>(
  model: Model<F, Results>,
  raw: unknown,
): Evaluation<F, Results> {
  const { inputs, problems } = readInputs(model.fields, raw);
  if (problems.length === 0) problems.push(...(model.check?.(inputs) ?? []));
  return problems.length > 0
    ? { ok: false, problems }
    : { ok: true, inputs, results: model.calculate(inputs) };
}
