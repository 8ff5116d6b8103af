'use server';

import { getTranslations } from 'next-intl/server';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { clientAddress } from '@/app/_server/client-address';
import { requestPasswordReset } from '@/lib/access/invitations';
import { emailField } from '@/lib/access/users';
import { mailIsSent } from '@/lib/mail/queue';

export const askForLink = formAction(
  'public',
  z.object({ email: emailField }),
  async (_visitor, { email }) => {
    await requestPasswordReset(email, await clientAddress());
    return { text: (await getTranslations('account.forgot'))((await mailIsSent()) ? 'mailed' : 'passedOn') };
  },
);
