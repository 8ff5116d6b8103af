'use server';

import { refresh } from 'next/cache';
import { getTranslations } from 'next-intl/server';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { auth } from '@/app/_server/auth';
import { confirmPassword } from '@/lib/access/account';
import { createApiToken, revokeApiToken, TOKEN_DAYS } from '@/lib/access/api-tokens';
import { enableSecondFactor, removeSecondFactor } from '@/lib/access/second-factor';
import { lineField } from '@/lib/i18n/validate';

const confirmed = z.object({ currentPassword: z.string().min(1).max(200) });

export const turnOn = formAction(
  'useAccount',
  confirmed.extend({ code: lineField(20) }),
  async (actor, form) => {
    await confirmPassword(actor, form.currentPassword);
    await enableSecondFactor(actor, (await auth())!.id!, form.code);
    refresh();
  },
);

export const turnOff = formAction(
  'useAccount',
  confirmed.extend({ userId: z.uuid() }),
  async (actor, form) => {
    await confirmPassword(actor, form.currentPassword);
    await removeSecondFactor(actor, form.userId);
    refresh();
  },
);

export const createToken = formAction(
  'useAccount',
  confirmed.extend({ name: lineField(100), days: z.coerce.number().pipe(z.literal(TOKEN_DAYS)).optional() }),
  async (actor, form) => {
    await confirmPassword(actor, form.currentPassword);
    const copyable = await createApiToken(actor, form.name, form.days);
    refresh();
    return { text: (await getTranslations('security.tokens'))('created'), copyable };
  },
);

export const revokeToken = formAction('useAccount', z.object({ id: z.uuid() }), async (actor, { id }) => {
  await revokeApiToken(actor, id);
  refresh();
});
