import { getTranslations } from 'next-intl/server';
import type { Case } from '@/lib/economics/case';
import { EXAMPLES } from '@/lib/economics/examples';
import type { Kind } from '@/lib/economics/models';

/** The model's examples by id. One whose name is not the same in both languages gets the page's. */
export async function examplesOf(kind: Kind): Promise<[id: string, example: Case][]> {
  const t = await getTranslations('economics.exampleName');
  return Object.entries(EXAMPLES)
    .filter(([, { model }]) => model === kind)
    .map(([id, example]) => {
      const key = id as Parameters<typeof t>[0];
      return [id, t.has(key) ? { ...example, name: t(key) } : example];
    });
}
