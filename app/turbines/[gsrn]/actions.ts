'use server';

import { refresh } from 'next/cache';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { setOpened } from '@/lib/access/openings';
import { failsWith } from '@/lib/i18n/validate';
import { gsrnField } from '@/lib/register/gsrn-field';

const schema = z.object({ gsrn: gsrnField });

export const openToAll = formAction(
  'writeCosts',
  schema.extend({ consent: z.string(failsWith('consentMissing')) }),
  async (actor, { gsrn }) => {
    await setOpened(actor, gsrn, true);
    refresh();
  },
);

export const closeAgain = formAction('writeCosts', schema, async (actor, { gsrn }) => {
  await setOpened(actor, gsrn, false);
  refresh();
});
