import { z } from 'zod';
import { audit } from '@/lib/access/audit';
import { authorize, type Actor } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { getSetting, putSetting } from '@/lib/db/settings';
import { checkboxField, lineField, orBlank } from '@/lib/i18n/validate';
import { LEAST_MIN_OWNERS } from '@/lib/releases/rule';

/** The settings that an admin chooses. */
export const policySchema = z.object({
  productionIsPublic: checkboxField,
  staffNeedSecondFactor: checkboxField,
  minOwners: z.coerce.number().int().min(LEAST_MIN_OWNERS).max(100),
  returnAddress: orBlank(lineField()).transform((address) => address ?? ''),
});
export type Policy = z.output<typeof policySchema>;

const POLICY_KEYS = policySchema.keyof().options;

export async function currentPolicy(): Promise<Policy> {
  const entries = await Promise.all(POLICY_KEYS.map(async (key) => [key, await getSetting(key)]));
  return Object.fromEntries(entries);
}

export async function changePolicy(actor: Actor, policy: Policy): Promise<void> {
  authorize(actor, 'administer');
  await db().$transaction(async (tx) => {
    for (const key of POLICY_KEYS) await putSetting(tx, key, policy[key]);
    await audit(tx, actor, 'setting.change', POLICY_KEYS.map((key) => `${key}=${policy[key]}`).join(' '));
  });
}
