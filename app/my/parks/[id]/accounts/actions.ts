'use server';

import { revalidatePath } from 'next/cache';
import { z } from 'zod';
import { action } from '@/app/_server/action';
import { saveParkYears } from '@/lib/costs/park-years';
import { seenInput, valuesInput } from '@/lib/costs/report-input';
import { closeYears } from '@/lib/costs/save';
import { yearField } from '@/lib/i18n/validate';

const years = z.array(z.object({ year: yearField, whole: valuesInput.nullable(), seen: seenInput })).max(200);

/** A year without a whole is deleted. */
export const saveYears = action('writeCosts', z.object({ parkId: z.uuid(), years }), async (actor, input) => {
  const warnings = await saveParkYears(
    actor,
    input.years.map((year) => ({ ...year, parkId: input.parkId })),
  );
  revalidatePath('/my', 'layout');
  return warnings;
});

export const closeYear = action(
  'writeCosts',
  z.object({ year: yearField, seen: seenInput }),
  async (actor, input) => {
    await closeYears(
      actor,
      Object.entries(input.seen).map(([gsrn, baseVersion]) => ({ gsrn, year: input.year, baseVersion })),
    );
    revalidatePath('/my', 'layout');
  },
);
