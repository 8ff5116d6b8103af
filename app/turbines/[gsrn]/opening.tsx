import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Choice } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Section } from '@/components/ui/page';
import { isOpenedBy } from '@/lib/access/openings';
import type { Actor } from '@/lib/access/permissions';
import { closeAgain, openToAll } from './actions';

export async function OpeningSection({
  actor,
  gsrn,
}: {
  actor: Actor | null;
  gsrn: string;
}): Promise<ReactNode> {
  const opened = await isOpenedBy(actor, gsrn);
  if (opened === null) return null;
  const t = await getTranslations('record.opening');
  return (
    <Section id="opening" title={t('title')} lead={t(opened ? 'opened' : 'closed')}>
      <Form
        key={String(opened)}
        action={opened ? closeAgain : openToAll}
        values={{ gsrn }}
        className="max-w-3xl space-y-4"
      >
        {!opened && <Choice name="consent" label={t('consent')} />}
        <Submit look="secondary">{t(opened ? 'close' : 'open')}</Submit>
      </Form>
    </Section>
  );
}
