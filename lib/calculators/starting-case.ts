// What a calculator starts from: a saved case, an example, or an example filled in from turbines in three stages.
// `known-figures` reads what the actor may see of each turbine, `totals` adds it up and names each figure's source,
// and `turbine-inputs` turns the totals into a model's inputs. The models themselves are in lib/economics.
import { createTranslator } from 'next-intl';
import type { Actor } from '@/lib/access/permissions';
import type { Case } from '@/lib/economics/case';
import { EXAMPLES } from '@/lib/economics/examples';
import type { Kind } from '@/lib/economics/models';
import { messages } from '@/lib/i18n/catalogue';
import { formatFor } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locale';
import { turbineName } from '@/lib/register/turbine-name';
import { knownFigures } from './known-figures';
import { savedCases } from './saved-cases';
import { totalsOf } from './totals';
import { inputsFromTurbines, TURBINE_KINDS } from './turbine-inputs';

export interface Start {
  start: Case;
  /** Where an input's value comes from, by field. */
  sources?: Record<string, string | undefined>;
  /** The turbines that the case was filled in from. */
  origin?: { name: string; href?: string };
}

/** The model's examples. One whose name is not the same in both languages gets the reader's. */
export function examplesOf(kind: Kind, locale: Locale): [id: string, example: Case][] {
  const names: Record<string, string> = messages[locale].economics.exampleName;
  return Object.entries(EXAMPLES)
    .filter(([, { model }]) => model === kind)
    .map(([id, example]) => [id, { ...example, name: names[id] ?? example.name }]);
}

/** With neither a case nor an example named, it is the model's first example. Null if the case or a turbine is not found. */
export async function startingCase(
  actor: Actor | null,
  kind: Kind,
  { caseId, exampleId, gsrns }: { caseId?: string; exampleId?: string; gsrns: string[] },
  locale: Locale,
): Promise<Start | null> {
  if (caseId) {
    const [start] = await savedCases(actor, [caseId]);
    return start?.model === kind ? { start } : null;
  }
  const examples = examplesOf(kind, locale);
  const [, example] = examples.find(([id]) => id === exampleId) ?? examples[0]!;
  if (gsrns.length === 0 || !TURBINE_KINDS.includes(kind)) return { start: example };
  const known = await knownFigures(actor, [...new Set(gsrns)]);
  if (!known) return null;

  const t = createTranslator({ locale, messages: messages[locale], namespace: 'prefill' });
  const { inputs, sources } = inputsFromTurbines(example, totalsOf(known, t), t);
  const { turbine } = known.turbines[0]!;
  const origin =
    known.turbines.length > 1
      ? { name: t('turbines', { count: known.turbines.length }) }
      : { name: turbineName(turbine, formatFor(locale)) || turbine.gsrn, href: `/turbines/${turbine.gsrn}` };
  return { start: { ...example, name: origin.name.slice(0, 100), currency: 'DKK', inputs }, sources, origin };
}
