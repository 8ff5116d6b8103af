import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Choice } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { can, type Actor } from '@/lib/access/permissions';
import { formatFor } from '@/lib/i18n/format';
import { resume } from './actions';

export async function Paused({
  actor,
  since,
  releases,
}: {
  actor: Actor;
  since: Date;
  releases: number;
}): Promise<ReactNode> {
  const t = await getTranslations('benchmarks.publish.paused');
  const format = formatFor(await getLocale());
  return (
    <Notice tone="warn" title={t('title')}>
      <p className="max-w-3xl">{t('why', { time: format.dateTime(since), count: releases })}</p>
      {can(actor, 'administer') ? (
        <Form action={resume} className="max-w-3xl space-y-4">
          <p>{t('remedy')}</p>
          <Choice name="consent" label={t('consent')} />
          <Submit>{t('resume')}</Submit>
        </Form>
      ) : (
        <p>{t('askAdmin')}</p>
      )}
    </Notice>
  );
}
