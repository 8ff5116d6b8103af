// The calculators' arithmetic. It is pure, so the browser and `vindtal calc` give the same answer. A case names a model
// in `models/` and holds its inputs. `fields` checks each input, the model checks them against each other, and it then
// calculates with the shared parts: `cash-flow` for the years, `finance` for NPV and IRR, `simulation` for the risk.
import { error, Refusal } from '@/lib/i18n/problem';
import { field, readInputs } from './fields';
import { CURRENCIES, evaluate, type Currency, type Model } from './model';
import { KINDS, MODELS, type Kind } from './models';

/** A case file, and what a saved case holds. */
export interface Case {
  format: 1;
  model: Kind;
  name: string;
  /** Only a label: nothing is converted. */
  currency: Currency;
  inputs: Record<string, unknown>;
}

const HEAD = {
  format: field.number({ min: 1, max: 1, fallback: 1 }),
  name: field.text(),
  currency: field.choice(...CURRENCIES),
};

/** Checks a case, fills in its fallbacks and calculates it. `source` is a remark for people, and is dropped. */
export function calculateCase(raw: unknown): Case & { results: unknown } {
  const {
    model: wanted,
    inputs,
    source,
    ...head
  } = { ...(typeof raw === 'object' && raw) } as Record<string, unknown>;
  const model = KINDS.find((kind) => kind === wanted);
  if (!model)
    throw new Refusal(error('inputNotAnOption', { field: 'model', values: { options: KINDS.join(', ') } }));
  const { inputs: about, problems } = readInputs(HEAD, head);
  if (problems.length > 0) throw new Refusal(problems);

  const outcome = evaluate(MODELS[model] as Model, inputs);
  if (!outcome.ok) throw new Refusal(outcome.problems);
  return { ...about, format: 1, model, inputs: outcome.inputs, results: outcome.results };
}
