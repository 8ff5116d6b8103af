'use server';

import { refresh } from 'next/cache';
import { getTranslations } from 'next-intl/server';
import { z } from 'zod';
import { formAction } from '@/app/_server/action';
import { approvalSchema, approveClaim, declineClaim, declineSchema } from '@/lib/collection/claims/settle';
import { mailIsSent } from '@/lib/mail/queue';

/** Gathers the fields named `turbines.GSRN.how` and the like under their turbines. */
function withTurbines(fields: Record<string, unknown>): object {
  const turbines: Record<string, object> = {};
  for (const [name, value] of Object.entries(fields)) {
    const [, gsrn, field] = /^turbines\.(\d{18})\.(\w+)$/.exec(name) ?? [];
    if (gsrn && field) turbines[gsrn] = { ...turbines[gsrn], [field]: value };
  }
  return { ...fields, turbines };
}

export const approve = formAction(
  'administer',
  z.preprocess(withTurbines, approvalSchema),
  async (actor, approval) => {
    const link = await approveClaim(actor, approval);
    const t = await getTranslations('claims.approved');
    refresh();
    if (!link) return { text: t(approval.email ? 'hasAccount' : 'noLogin') };
    return { text: t((await mailIsSent()) ? 'mailed' : 'passOn'), copyable: link };
  },
);

export const decline = formAction('administer', declineSchema, async (actor, refusal) => {
  await declineClaim(actor, refusal);
  refresh();
});
