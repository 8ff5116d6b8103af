'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { LOCALES } from '@/lib/i18n/locale';
import { answerImport, confirmImport, discardImport } from '@/lib/imports/queue';
import { uploadPageOf } from './upload-page';

const schema = z.object({ id: z.uuid() });

export const confirm = formAction('writeCosts', schema, async (actor, { id }) => {
  await confirmImport(actor, id);
  refresh();
});

export const discard = formAction('writeCosts', schema, async (actor, { id }) => {
  await discardImport(actor, id);
  redirect(uploadPageOf(actor));
});

export const settleNumbers = formAction(
  'writeCosts',
  schema.extend({ numberLocale: z.enum(LOCALES) }),
  async (actor, { id, numberLocale }) => {
    await answerImport(actor, id, { numberLocale });
    refresh();
  },
);
