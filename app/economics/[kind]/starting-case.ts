import { notFound } from 'next/navigation';
import { textOf, type Query } from '@/components/ui/query';
import type { Actor } from '@/lib/access/permissions';
import { savedCases } from '@/lib/calculators/saved-cases';
import type { Kind } from '@/lib/economics/models';
import { examplesOf } from './examples';
import { prefilled, type Start } from './prefill';

/** The saved case or the example that the address names, or else the model's first example, filled in from any turbines named. */
export async function startingCase(actor: Actor | null, kind: Kind, query: Query): Promise<Start> {
  const caseId = textOf(query, 'case');
  if (caseId)
    return { start: (await savedCases(actor, [caseId])).find(({ model }) => model === kind) ?? notFound() };

  const examples = await examplesOf(kind);
  const [, example] = examples.find(([id]) => id === textOf(query, 'example')) ?? examples[0]!;
  const gsrns = [...new Set([query.turbine ?? []].flat())];
  return gsrns.length > 0 ? prefilled(actor, example, gsrns) : { start: example };
}
