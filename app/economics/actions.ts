'use server';

import { refresh } from 'next/cache';
import { getTranslations } from 'next-intl/server';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { deleteCase, saveCase } from '@/lib/calculators/saved-cases';
import { lineField } from '@/lib/i18n/validate';

const json = z.string().transform((text, context) => {
  try {
    return JSON.parse(text) as object;
  } catch {
    context.addIssue({ code: 'custom', input: text });
    return z.NEVER;
  }
});

export const save = formAction(
  'useAccount',
  z.object({ name: lineField(100), content: json }),
  async (actor, { name, content }) => {
    await saveCase(actor, { ...content, name });
    return { text: (await getTranslations('economics.saved'))('done', { name }) };
  },
);

export const remove = formAction('useAccount', z.object({ id: z.uuid() }), async (actor, { id }) => {
  await deleteCase(actor, id);
  refresh();
});
