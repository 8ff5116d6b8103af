'use server';

import { refresh } from 'next/cache';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { failsWith } from '@/lib/i18n/validate';
import { gsrnField } from '@/lib/register/gsrn-field';
import { setOpened } from '@/lib/statistics/release/openings';

const schema = z.object({ gsrn: gsrnField, ownerId: z.uuid() });

export const openToAll = formAction(
  'writeCosts',
  schema.extend({ consent: z.string(failsWith('consentMissing')) }),
  async (actor, opening) => {
    await setOpened(actor, opening, true);
    refresh();
  },
);

export const closeAgain = formAction('writeCosts', schema, async (actor, opening) => {
  await setOpened(actor, opening, false);
  refresh();
});
