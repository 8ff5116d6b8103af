'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { removeOfficialIndex } from '@/lib/wind/official/store';

export const removeOfficial = formAction('administer', z.object({}), async (actor) => {
  await removeOfficialIndex(actor);
  redirect('/wind');
});
