'use server';

import { formAction } from '@/app/_server/action';
import { saved } from '@/app/_server/saved';
import { changePolicy, policySchema } from '@/lib/access/installation';

export const savePolicy = formAction('administer', policySchema, async (actor, policy) => {
  await changePolicy(actor, policy);
  return saved();
});
