'use server';

import { groups } from 'd3-array';
import { revalidatePath } from 'next/cache';
import { z } from 'zod';
import { action } from '@/app/_server/action';
import type { Actor } from '@/lib/access/permissions';
import { heldYears, type HeldYear } from '@/lib/costs/held-years';
import { parkHistory } from '@/lib/costs/park-history';
import { saveParkYears } from '@/lib/costs/park-years';
import { seenInput, valuesInput } from '@/lib/costs/report-input';
import { closeYears, reopenYears } from '@/lib/costs/save';
import { seenOf, wholeOf } from '@/lib/costs/shares';
import { parkSlipBasis } from '@/lib/costs/slip-basis';
import { error, Refusal } from '@/lib/i18n/problem';
import { yearField } from '@/lib/i18n/validate';
import { parksOf } from '@/lib/owners/parks';

const years = z
  .array(
    z.object({
      year: yearField,
      whole: valuesInput.nullable(),
      open: z.boolean().optional(),
      seen: seenInput,
    }),
  )
  .max(200);

/** A year without a whole is deleted. */
export const saveYears = action('writeCosts', z.object({ parkId: z.uuid(), years }), async (actor, input) => {
  const warnings = await saveParkYears(
    actor,
    input.years.map((year) => ({ ...year, parkId: input.parkId })),
  );
  revalidatePath('/my', 'layout');
  return warnings;
});

const seenYear = z
  .object({ year: yearField, seen: seenInput })
  .transform(({ year, seen }) =>
    Object.entries(seen).map(([gsrn, baseVersion]) => ({ gsrn, year, baseVersion })),
  );

export const closeYear = action('writeCosts', seenYear, async (actor, reports) => {
  await closeYears(actor, reports);
  revalidatePath('/my', 'layout');
});

export const reopenYear = action('writeCosts', seenYear, async (actor, reports) => {
  await reopenYears(actor, reports);
  revalidatePath('/my', 'layout');
});

// These read every year of every turbine. The page is drawn again after each save, so it leaves them until they are wanted.

async function heldIn(actor: Actor, id: string): Promise<HeldYear[]> {
  const [park] = await parksOf(actor, { id });
  if (!park) throw new Refusal(error('notFound'));
  return heldYears(actor, { ownerIds: [park.ownerId], parkId: id });
}

const ofPark = z.object({ parkId: z.uuid() });

export const readHistory = action('readCosts', ofPark, async (actor, { parkId }) =>
  parkHistory(actor, await heldIn(actor, parkId)),
);

/** What a paste is laid over, newest first. */
export const readYears = action('writeCosts', ofPark, async (actor, { parkId }) => {
  const held = await heldIn(actor, parkId);
  return groups(held, ({ year }) => year)
    .reverse()
    .map(([year, members]) => ({
      year,
      whole: wholeOf(members),
      seen: seenOf(members),
      slipBasis: parkSlipBasis(
        members,
        held.filter((each) => each.year === year - 1),
      ),
    }));
});
