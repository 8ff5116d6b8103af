'use server';

import { revalidatePath } from 'next/cache';
import { z } from 'zod';
import { action } from '@/app/_server/action';
import { restoreYear, saveYears, type SaveResult } from '@/lib/costs/save';
import { yearField } from '@/lib/i18n/validate';

const gsrn = z.string().regex(/^\d{18}$/);
const version = z.int().min(0).max(1e9);
const figure = z.number().nullable();
const text = z.string().nullable();
const values = z.object({
  repairOre: figure,
  serviceOre: figure,
  insuranceOre: figure,
  administrationOre: figure,
  landRentOre: figure,
  otherOre: figure,
  totalOre: z.number(),
  downtimeHours: figure,
  productionKwh: figure,
  note: text,
  source: text,
});
const changes = z
  .array(z.object({ year: yearField, baseVersion: version, values: values.nullable() }))
  .max(200);

function refreshed(result: SaveResult): SaveResult {
  revalidatePath('/my', 'layout');
  return result;
}

export const save = action('writeCosts', z.object({ gsrn, changes }), async (actor, input) =>
  refreshed(await saveYears(actor, input.gsrn, input.changes)),
);

export const restore = action(
  'writeCosts',
  z.object({ gsrn, year: yearField, version, baseVersion: version }),
  async (actor, input) => refreshed(await restoreYear(actor, input.gsrn, input)),
);
