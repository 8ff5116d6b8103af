'use server';

import { refresh } from 'next/cache';
import { getTranslations } from 'next-intl/server';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { saved } from '@/app/_server/saved';
import type { Success } from '@/components/ui/outcome';
import { publicUrl } from '@/lib/access/installation';
import { createPasswordLink, LINK_DAYS } from '@/lib/access/links';
import type { Actor } from '@/lib/access/permissions';
import { createUser, emailField, newUserSchema, updateUser, userChangeSchema } from '@/lib/access/users';

async function linkToPassOn(actor: Actor, id: string, email: string): Promise<Success> {
  const t = await getTranslations('admin.users');
  return {
    text: t('link', { email, days: LINK_DAYS }),
    copyable: publicUrl(await createPasswordLink(actor, id)),
  };
}

export const addUser = formAction('administer', newUserSchema, async (actor, user) => {
  const id = await createUser(actor, user);
  refresh();
  return linkToPassOn(actor, id, user.email);
});

export const changeUser = formAction('administer', userChangeSchema, async (actor, user) => {
  await updateUser(actor, user);
  return saved();
});

export const makePasswordLink = formAction(
  'administer',
  z.object({ id: z.uuid(), email: emailField }),
  (actor, { id, email }) => linkToPassOn(actor, id, email),
);
