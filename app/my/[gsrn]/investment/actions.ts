'use server';

import { refresh } from 'next/cache';
import { getLocale } from 'next-intl/server';
import { z } from 'zod';
import { action } from '@/app/_server/action';
import { Refusal } from '@/lib/i18n/problem';
import { gsrnField } from '@/lib/i18n/validate';
import { readInvestment } from '@/lib/investment-sheets/cells';
import { INVESTMENT_FIELDS } from '@/lib/investments/investment';
import { saveInvestment } from '@/lib/investments/turbine-investments';

const change = z.object({
  gsrn: gsrnField,
  ownerId: z.uuid(),
  stamp: z.uuid().nullable(),
  /** Null deletes the investment. */
  texts: z.record(z.enum(INVESTMENT_FIELDS), z.string()).nullable(),
});

export const save = action('writeCosts', change, async (actor, { texts, ...key }) => {
  const reading = texts && readInvestment((field) => ({ cell: texts[field] }), await getLocale());
  if (reading?.problems.length) throw new Refusal(reading.problems);
  const outcome = await saveInvestment(actor, { ...key, values: reading?.values ?? null });
  refresh();
  return outcome;
});
