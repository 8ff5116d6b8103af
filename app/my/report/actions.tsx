'use server';

import { revalidatePath } from 'next/cache';
import { z } from 'zod';
import { action } from '@/app/_server/action';
import type { EntryAnswer } from '@/components/year-form/entry-form';
import { loadBenchmarks, ownTurbines } from '@/lib/comparison/load';
import { CATEGORY_FIELDS, REPAIR_COMPONENTS } from '@/lib/costs/report';
import { seenInput, valuesInput } from '@/lib/costs/report-input';
import { SPLIT_METHODS } from '@/lib/costs/split';
import { saveEntry } from '@/lib/costs/year-entries';
import { gsrnField, yearField } from '@/lib/i18n/validate';
import { Payback } from './payback';

const ownAmount = z.object({
  gsrn: gsrnField,
  field: z.enum([...CATEGORY_FIELDS, 'totalOre']),
  ore: z.int().gt(-1e15).lt(1e15),
  component: z.enum(REPAIR_COMPONENTS).nullish(),
});
const change = z.object({
  kind: z.enum(['park', 'turbine']),
  id: z.string().max(36),
  ownerId: z.uuid(),
  year: yearField,
  whole: valuesInput,
  seen: seenInput,
  own: z.array(ownAmount).max(5000).optional(),
  split: z.enum(SPLIT_METHODS).optional(),
  open: z.boolean().optional(),
  withOutside: z.boolean().optional(),
});

export const saveYear = action('writeCosts', change, async (actor, input): Promise<EntryAnswer> => {
  const { isSaved, entry } = await saveEntry(actor, input);
  if (isSaved) revalidatePath('/my', 'layout');
  if (!isSaved || input.open) return { isSaved, entry, payback: null };
  const { year, ownerId, members } = entry;
  const [turbines, benchmarks] = await Promise.all([
    ownTurbines(
      actor,
      members.map(({ gsrn }) => gsrn),
      { ownerIds: [ownerId] },
    ),
    loadBenchmarks(),
  ]);
  const compared = entry.park
    ? { benchmarks, year, park: turbines }
    : { benchmarks, year, turbine: turbines[0]! };
  return { isSaved, entry, payback: <Payback entry={entry} compared={compared} /> };
});
