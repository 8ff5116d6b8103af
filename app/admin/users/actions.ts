'use server';

import { refresh } from 'next/cache';
import { getLocale, getTranslations } from 'next-intl/server';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { saved } from '@/app/_server/saved';
import { inviteUser } from '@/lib/access/invitations';
import { createPasswordLink, LINK_DAYS } from '@/lib/access/links';
import { emailField, newUserSchema, updateUser, userChangeSchema } from '@/lib/access/users';
import { publicUrl } from '@/lib/mail/public-url';
import { mailIsSent } from '@/lib/mail/queue';

export const addUser = formAction('administer', newUserSchema, async (actor, user) => {
  const copyable = await inviteUser(actor, { ...user, locale: await getLocale() });
  refresh();
  const t = await getTranslations('admin.users');
  return {
    text: t((await mailIsSent()) ? 'mailed' : 'link', { email: user.email, days: LINK_DAYS }),
    copyable,
  };
});

export const changeUser = formAction('administer', userChangeSchema, async (actor, user) => {
  await updateUser(actor, user);
  return saved();
});

export const makePasswordLink = formAction(
  'administer',
  z.object({ id: z.uuid(), email: emailField }),
  async (actor, { id, email }) => ({
    text: (await getTranslations('admin.users'))('link', { email, days: LINK_DAYS }),
    copyable: publicUrl(await createPasswordLink(actor, id)),
  }),
);
