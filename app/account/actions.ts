'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { getLocale, getTranslations } from 'next-intl/server';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { auth, signOut } from '@/app/_server/auth';
import { saved } from '@/app/_server/saved';
import { changePassword, confirmPassword, ownUserId, rename } from '@/lib/access/account';
import { passwordField } from '@/lib/access/passwords';
import { emailField } from '@/lib/access/users';
import { checkboxField, lineField } from '@/lib/i18n/validate';
import { addMember, removeMember } from '@/lib/owners/memberships';
import { eraseUser } from '@/lib/privacy/erasure';

const currentPassword = z.string().min(1).max(200);

export const changeName = formAction(
  'useAccount',
  z.object({ name: lineField() }),
  async (actor, { name }) => {
    await rename(actor, name);
    return saved();
  },
);

export const replacePassword = formAction(
  'useAccount',
  z.object({ currentPassword, password: passwordField, revokesTokens: checkboxField }),
  async (actor, form) => {
    await changePassword(actor, (await auth())!.id!, form);
    refresh();
    const t = await getTranslations('account.own');
    return { text: t(form.revokesTokens ? 'passwordChangedAndRevoked' : 'passwordChanged') };
  },
);

export const invite = formAction(
  'keepContact',
  z.object({ ownerId: z.uuid(), name: lineField(), email: emailField }),
  async (actor, { ownerId, ...person }) => {
    const link = await addMember(actor, ownerId, { ...person, locale: await getLocale() });
    refresh();
    return {
      text: (await getTranslations('account.team'))('invited', { email: person.email }),
      copyable: link ?? undefined,
    };
  },
);

export const takeAccess = formAction(
  'keepContact',
  z.object({ ownerId: z.uuid(), userId: z.uuid() }),
  async (actor, { ownerId, userId }) => {
    await removeMember(actor, ownerId, userId);
    refresh();
  },
);

export const erase = formAction(
  'useAccount',
  z.object({ userId: z.uuid(), currentPassword, ownerIds: z.array(z.uuid()).default([]) }),
  async (actor, form) => {
    await confirmPassword(actor, form.currentPassword);
    await eraseUser(actor, form.userId, form.ownerIds);
    if (form.userId !== ownUserId(actor)) redirect('/admin/users');
    await signOut({ redirect: false });
    redirect('/');
  },
);
