'use server';

import { refresh } from 'next/cache';
import { getTranslations } from 'next-intl/server';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { saved } from '@/app/_server/saved';
import { setAsked } from '@/lib/collection/campaign/asking';
import { sendReminders } from '@/lib/collection/campaign/reminders';
import { ASKED_STATUSES } from '@/lib/collection/campaign/statuses';
import { gsrnField, checkboxField, failsWith, lineField, orBlank, yearField } from '@/lib/i18n/validate';

const status = z
  .enum([...ASKED_STATUSES, 'automatic'])
  .transform((choice) => (choice === 'automatic' ? null : choice));

export const askTurbines = formAction(
  'administer',
  z.object({ status, year: yearField, gsrns: z.array(gsrnField).default([]) }),
  async (actor, { status, ...turbines }) => {
    await setAsked(actor, turbines, status);
    return saved();
  },
);

export const askOwners = formAction(
  'administer',
  z.object({ status, ownerIds: z.array(z.uuid()).default([]) }),
  async (actor, { status, ownerIds }) => {
    await setAsked(actor, { ownerIds }, status);
    return saved();
  },
);

export const remind = formAction(
  'administer',
  z
    .object({
      year: yearField,
      round: z.coerce.number().int().min(1).max(1000),
      note: orBlank(lineField()),
      again: checkboxField,
    })
    .refine(({ round, again }) => round === 1 || again, failsWith('roundUnconfirmed')),
  async (actor, { year, round, note }) => {
    const count = await sendReminders(actor, { year, note: note ?? '' }, round);
    refresh();
    return { text: (await getTranslations('campaign.reminders'))('queued', { count }) };
  },
);
