'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { failsWith } from '@/lib/i18n/validate';
import { publishRelease, resumePublishing } from '@/lib/releases/publish';

const schema = z.object({ digest: z.string(), consent: z.string(failsWith('consentMissing')) });

export const publish = formAction('publish', schema, async (actor, { digest }) => {
  await publishRelease(actor, digest);
  redirect('/benchmarks');
});

export const resume = formAction('administer', schema.pick({ consent: true }), async (actor) => {
  await resumePublishing(actor);
  refresh();
});
