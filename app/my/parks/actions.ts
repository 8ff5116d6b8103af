'use server';

import { revalidatePath } from 'next/cache';
import { z } from 'zod';
import { action } from '@/app/_server/action';
import { saved } from '@/app/_server/saved';
import { Refusal } from '@/lib/i18n/problem';
import { failsWith, gsrnField, orBlank } from '@/lib/i18n/validate';
import { dissolvePark, nameField, nameTurbines, saveParks } from '@/lib/owners/parks';

const park = z.object({
  id: z.uuid().optional(),
  name: nameField,
  gsrns: z.array(gsrnField).min(1, failsWith('parkNeedsTurbines')),
});

export const save = action(
  'writeCosts',
  z.object({ ownerId: z.uuid(), parks: z.array(park).min(1), earlierYearsToo: z.boolean().optional() }),
  async (actor, { ownerId, parks, earlierYearsToo }) => {
    try {
      await saveParks(actor, ownerId, parks, { earlierYearsToo });
    } catch (failure) {
      if (!(failure instanceof Refusal) || failure.problems[0]?.code !== 'parkNameTaken') throw failure;
      // Beside the name that it is about, among many.
      const [problem] = failure.problems;
      const index = parks.findLastIndex(({ name }) => name === problem.values?.name);
      throw new Refusal({ ...problem, field: `parks.${index}.name` });
    }
    revalidatePath('/my', 'layout');
  },
);

export const dissolve = action('writeCosts', z.object({ id: z.uuid() }), async (actor, { id }) => {
  await dissolvePark(actor, id);
});

export const saveNames = action(
  'writeCosts',
  z.object({ ownerId: z.uuid(), names: z.record(gsrnField, orBlank(nameField)) }),
  async (actor, { ownerId, names }) => {
    await nameTurbines(actor, ownerId, new Map(Object.entries(names)));
    return saved();
  },
);
