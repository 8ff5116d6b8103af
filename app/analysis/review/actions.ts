'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { queryWith } from '@/components/ui/query';
import { decide, DECISIONS } from '@/lib/collection/review/decide';
import { LISTS } from '@/lib/collection/review/stage';
import { yearField, gsrnField } from '@/lib/i18n/validate';

const count = z.coerce.number().int().min(0).max(1e9);
const schema = z.object({
  gsrn: gsrnField,
  year: yearField,
  ownerId: z.uuid(),
  version: count,
  noteCount: count,
  step: z.enum(DECISIONS),
  text: z.string().optional(),
  /** Where in the queue the analyst is; absent on a report's own page. */
  list: z.enum(LISTS).optional(),
  page: count.optional(),
});

export const takeStep = formAction('review', schema, async (actor, { list, page, ...decision }) => {
  await decide(actor, decision);
  const { gsrn, year, step } = decision;
  const path = list ? '/analysis/review' : `/analysis/review/${gsrn}/${year}`;
  redirect(path + queryWith({}, { list, page, done: `${step}-${gsrn}-${year}` }));
});
