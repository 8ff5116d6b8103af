'use server';

import { revalidatePath } from 'next/cache';
import { getTranslations } from 'next-intl/server';
import { z } from 'zod';
import { action, formAction } from '@/app/_server/action';
import { answer } from '@/lib/collection/review/questions';
import { ITEMS } from '@/lib/costs/booking';
import { addPrepayment, removePrepayment } from '@/lib/costs/prepayments';
import { valuesInput as values, versionInput as version } from '@/lib/costs/report-input';
import { keyInYears, restoreYear, saveYears } from '@/lib/costs/save';
import { gsrnField, yearField } from '@/lib/i18n/validate';

const changes = z
  .array(
    z.object({
      year: yearField,
      baseVersion: version,
      values: values.nullable(),
      prepaid: z.array(z.uuid()).max(100),
    }),
  )
  .max(200);

const fee = z.object({
  gsrn: gsrnField,
  item: z.enum(ITEMS),
  amountOre: z.int().positive(),
  firstYear: yearField,
  yearCount: z.coerce.number().int().min(2).max(40),
});

function refreshed<Result>(result: Result): Result {
  revalidatePath('/my', 'layout');
  return result;
}

export const save = action('writeCosts', z.object({ gsrn: gsrnField, changes }), async (actor, input) =>
  refreshed(await saveYears(actor, input.gsrn, input.changes)),
);

export const keyIn = action('writeAllCosts', z.object({ gsrn: gsrnField, changes }), async (actor, input) =>
  refreshed(await keyInYears(actor, input.gsrn, input.changes)),
);

export const restore = action(
  'writeCosts',
  z.object({ gsrn: gsrnField, year: yearField, version, baseVersion: version }),
  async (actor, input) => refreshed(await restoreYear(actor, input.gsrn, input)),
);

export const reply = formAction(
  'writeCosts',
  z.object({ gsrn: gsrnField, year: yearField, text: z.string() }),
  async (actor, input) => {
    await answer(actor, input, input.text);
    return refreshed({ text: (await getTranslations('review.owner'))('sent') });
  },
);

export const prepay = action('writeCosts', fee, async (actor, input) =>
  refreshed(await addPrepayment(actor, input.gsrn, input)),
);

export const forgetPrepayment = formAction(
  'writeCosts',
  z.object({ gsrn: gsrnField, id: z.uuid() }),
  async (actor, input) => refreshed(await removePrepayment(actor, input.gsrn, input.id)),
);
