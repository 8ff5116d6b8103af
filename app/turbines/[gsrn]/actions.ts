'use server';

import { refresh } from 'next/cache';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { failsWith, gsrnField } from '@/lib/i18n/validate';
import { setPublic } from '@/lib/releases/public-turbines';

const schema = z.object({ gsrn: gsrnField, ownerId: z.uuid() });

export const openToAll = formAction(
  'writeCosts',
  schema.extend({ consent: z.string(failsWith('consentMissing')) }),
  async (actor, opening) => {
    await setPublic(actor, opening, true);
    refresh();
  },
);

export const closeAgain = formAction('writeCosts', schema, async (actor, opening) => {
  await setPublic(actor, opening, false);
  refresh();
});
