'use server';

import { redirect } from 'next/navigation';
import { getLocale } from 'next-intl/server';
import { formAction } from '@/app/_server/action';
import { clientAddress } from '@/app/_server/client-address';
import { queryWith } from '@/components/ui/query';
import { requestSchema, requestToJoin } from '@/lib/collection/joining/request';

export const join = formAction('public', requestSchema, async (actor, request) => {
  await requestToJoin(actor, request, { address: await clientAddress(), locale: await getLocale() });
  const { choice, gsrns } = request;
  redirect(`/join/thanks${queryWith({ choice, gsrn: choice === 'printForm' ? gsrns : [] })}`);
});
