'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { logInAs } from '@/app/_server/log-in';
import { createFirstAdmin } from '@/lib/access/links';
import { passwordField } from '@/lib/access/passwords';
import { emailField } from '@/lib/access/users';
import { lineField } from '@/lib/i18n/validate';

const schema = z.object({ token: z.string(), name: lineField(), email: emailField, password: passwordField });

export const setUp = formAction('public', schema, async (_visitor, { token, ...admin }) => {
  await createFirstAdmin(token, admin);
  await logInAs(admin.email, admin.password);
  redirect('/admin');
});
