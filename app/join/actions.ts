'use server';

import { redirect } from 'next/navigation';
import { getLocale, getTranslations } from 'next-intl/server';
import { z } from 'zod';
import { action, formAction } from '@/app/_server/action';
import { clientAddress } from '@/app/_server/client-address';
import { queryWith } from '@/components/ui/query';
import { requestSchema, requestToJoin } from '@/lib/collection/joining/request';
import { fillInYear, mailLink } from '@/lib/collection/joining/waiting';
import { valuesInput } from '@/lib/costs/report-input';

const claim = z.string().max(100);

export const join = formAction('public', requestSchema, async (actor, request) => {
  const token = await requestToJoin(actor, request, {
    address: await clientAddress(),
    locale: await getLocale(),
  });
  redirect(`/join/thanks${queryWith({ claim: token })}`);
});

export const fillIn = action('public', z.object({ claim, values: valuesInput }), (actor, input) =>
  fillInYear(actor, input.claim, input.values),
);

export const sendLink = formAction('public', z.object({ claim }), async (_actor, input) => {
  await mailLink(input.claim);
  return { text: (await getTranslations('joining.waiting'))('mailed') };
});
