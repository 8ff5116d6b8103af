'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { TARGETS } from '@/lib/books/book-lines';
import { COST_COLUMNS } from '@/lib/cost-sheets/read/columns';
import { SPLIT_METHODS } from '@/lib/costs/split';
import { LOCALES } from '@/lib/i18n/locale';
import { yearField, gsrnField } from '@/lib/i18n/validate';
import { answerImport, confirmImport, discardImport } from '@/lib/imports/queue';
import { uploadPageOf } from './upload-page';

const schema = z.object({ id: z.uuid() });

export const confirm = formAction('writeCosts', schema, async (actor, { id }) => {
  await confirmImport(actor, id);
  refresh();
});

export const discard = formAction('writeCosts', schema, async (actor, { id }) => {
  await discardImport(actor, id);
  redirect(`${uploadPageOf(actor)}?cancelled=1`);
});

export const settleNumbers = formAction(
  'writeCosts',
  schema.extend({ numberLocale: z.enum(LOCALES) }),
  async (actor, { id, numberLocale }) => {
    await answerImport(actor, id, { numberLocale });
    refresh();
  },
);

const keys = z.array(z.string().max(500)).max(5000).default([]);

function paired<Value>(names: string[], values: Value[]): Record<string, Value> {
  return Object.fromEntries(values.slice(0, names.length).map((value, index) => [names[index], value]));
}

export const mapColumns = formAction(
  'writeCosts',
  schema.extend({
    keys,
    columns: z.array(z.enum([...COST_COLUMNS, 'ignore'])).default([]),
    /** A turbine's number, or a park's id. */
    gsrn: z.union([z.uuid(), gsrnField]).optional(),
  }),
  async (actor, { id, keys, columns, gsrn }) => {
    const subject = gsrn && (gsrn.includes('-') ? { park: gsrn } : { gsrn });
    await answerImport(actor, id, { ...subject, columns: paired(keys, columns) });
    refresh();
  },
);

export const mapAccounts = formAction(
  'writeCosts',
  schema.extend({
    keys,
    targets: z.array(z.enum(TARGETS)).default([]),
    year: yearField,
    gsrns: z.array(gsrnField).optional(),
    park: z.union([z.uuid(), z.literal('none').transform(() => '')]).optional(),
    split: z.enum(SPLIT_METHODS).optional(),
    amountColumn: z.coerce.number().int().min(0).optional(),
  }),
  async (actor, { id, keys, targets, ...choices }) => {
    await answerImport(actor, id, { books: { ...choices, accounts: paired(keys, targets) } });
    refresh();
  },
);
