'use server';

import { redirect } from 'next/navigation';
import { getLocale } from 'next-intl/server';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { validate, gsrnField } from '@/lib/i18n/validate';
import { amendmentSchema, amendTurbine } from '@/lib/register/corrections';

export const amend = formAction(
  'administer',
  z.looseObject({ gsrn: gsrnField }),
  async (actor, { gsrn, ...fields }) => {
    await amendTurbine(actor, gsrn, validate(amendmentSchema(await getLocale()), fields));
    redirect(`/turbines/${gsrn}#register`);
  },
);
