'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { logInAs } from '@/app/_server/log-in';
import { setPasswordByLink } from '@/lib/access/links';
import { passwordField } from '@/lib/access/passwords';

const schema = z.object({ token: z.string(), password: passwordField });

export const choosePassword = formAction('public', schema, async (_visitor, { token, password }) => {
  await logInAs(await setPasswordByLink(token, password), password);
  redirect('/login');
});
