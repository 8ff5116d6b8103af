'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { saved } from '@/app/_server/saved';
import { confirmPassword } from '@/lib/access/account';
import { yearField, gsrnField } from '@/lib/i18n/validate';
import { createOwner, ownerSchema, updateOwner } from '@/lib/owners/owners';
import { assignmentSchema, assignTurbines, cutSpan } from '@/lib/owners/ownership';
import { eraseOwner } from '@/lib/privacy/erasure';

export const addOwner = formAction('administer', ownerSchema, async (actor, owner) => {
  redirect(`/admin/owners/${await createOwner(actor, owner)}`);
});

export const changeOwner = formAction(
  'administer',
  ownerSchema.extend({ id: z.uuid() }),
  async (actor, owner) => {
    await updateOwner(actor, owner);
    return saved();
  },
);

export const erase = formAction(
  'administer',
  z.object({ id: z.uuid(), currentPassword: z.string().min(1).max(200) }),
  async (actor, { id, currentPassword }) => {
    await confirmPassword(actor, currentPassword);
    await eraseOwner(actor, id);
    refresh();
    return { text: (await getTranslations('admin.personal'))('erased') };
  },
);

export const assign = formAction('administer', assignmentSchema, async (actor, assignment) => {
  await assignTurbines(actor, assignment);
  refresh();
  return { text: (await getTranslations('admin.ownership'))('assigned', { count: assignment.gsrns.length }) };
});

const spanSchema = z.object({ gsrn: gsrnField, fromYear: yearField });

export const endSpan = formAction(
  'administer',
  spanSchema.extend({ toYear: yearField }),
  async (actor, span) => {
    await cutSpan(actor, span.gsrn, span.fromYear, span.toYear);
    return saved();
  },
);

export const removeSpan = formAction('administer', spanSchema, async (actor, { gsrn, fromYear }) => {
  await cutSpan(actor, gsrn, fromYear, null);
  refresh();
});
