'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { logInAs } from '@/app/_server/log-in';
import { emailField } from '@/lib/access/users';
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
