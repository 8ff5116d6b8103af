'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { signOut } from '@/app/_server/auth';
import { setLocaleCookie } from '@/app/_server/log-in';
import { rememberLocale } from '@/lib/access/users';
import { LOCALES } from '@/lib/i18n/locale';

export const chooseLocale = formAction(
  'public',
  z.object({ locale: z.enum(LOCALES) }),
  async (actor, { locale }) => {
    await setLocaleCookie(locale);
    if (actor) await rememberLocale(actor, locale);
  },
);

export const logOut = formAction('public', z.object({}), async () => {
  await signOut({ redirect: false });
  redirect('/');
});
