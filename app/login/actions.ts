'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { auth } from '@/app/_server/auth';
import { logInAs } from '@/app/_server/log-in';
import { confirmCode } from '@/lib/access/second-factor';
import { emailField } from '@/lib/access/users';
import { error, Refusal } from '@/lib/i18n/problem';
import { lineField } from '@/lib/i18n/validate';
import { localPath } from './local-path';

const schema = z.object({
  email: emailField,
  password: z.string().min(1).max(200),
  next: z.string().optional(),
});

export const logIn = formAction('public', schema, async (_visitor, { email, password, next }) => {
  await logInAs(email, password);
  redirect(localPath(next) ?? '/login');
});

export const giveCode = formAction(
  'public',
  z.object({ code: lineField(20), next: z.string().optional() }),
  async (_visitor, { code, next }) => {
    const sessionId = (await auth())?.id;
    if (!sessionId) throw new Refusal(error('notLoggedIn'));
    await confirmCode(sessionId, code);
    redirect(localPath(next) ?? '/login');
  },
);
