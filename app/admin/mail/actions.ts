'use server';

import { refresh } from 'next/cache';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { settleMail } from '@/lib/upkeep/outbox';

export const settle = formAction(
  'administer',
  z.object({ id: z.uuid(), how: z.enum(['passedOn', 'retry']) }),
  async (actor, { id, how }) => {
    await settleMail(actor, id, how);
    refresh();
  },
);
