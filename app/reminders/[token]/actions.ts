'use server';

import { refresh } from 'next/cache';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { setOptedOut } from '@/lib/collection/campaign/opt-out';

export const chooseReminders = formAction(
  'public',
  z.object({ token: z.string(), optedOut: z.stringbool() }),
  async (_actor, { token, optedOut }) => {
    await setOptedOut(token, optedOut);
    refresh();
  },
);
