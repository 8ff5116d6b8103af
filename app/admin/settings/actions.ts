'use server';

import { getLocale } from 'next-intl/server';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { saved } from '@/app/_server/saved';
import { validate, yearField } from '@/lib/i18n/validate';
import { setPriceIndex } from '@/lib/market/price-index';
import { decimalField } from '@/lib/sheets/fields';
import { changePolicy, policySchema } from '@/lib/upkeep/policy';

export const savePolicy = formAction('administer', policySchema, async (actor, policy) => {
  await changePolicy(actor, policy);
  return saved();
});

export const savePriceIndex = formAction('administer', z.looseObject({}), async (actor, fields) => {
  const schema = z.object({ year: yearField, value: decimalField(await getLocale(), -Infinity, Infinity) });
  await setPriceIndex(actor, validate(schema, fields));
  return saved();
});
