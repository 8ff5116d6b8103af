'use server';

import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { saved } from '@/app/_server/saved';
import { contactSchema, saveContact } from '@/lib/owners/contacts';

export const changeContact = formAction(
  'keepContact',
  contactSchema.extend({ ownerId: z.uuid() }),
  async (actor, { ownerId, ...contact }) => {
    await saveContact(actor, ownerId, contact);
    return saved();
  },
);
