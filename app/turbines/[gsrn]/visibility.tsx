import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Choice } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { Section } from '@/components/ui/page';
import type { Actor } from '@/lib/access/permissions';
import { visibilityChoices } from '@/lib/access/public-turbines';
import { yearRanges } from '@/lib/units/years';
import { closeAgain, openToAll } from './actions';

export async function VisibilitySection({
  actor,
  gsrn,
}: {
  actor: Actor | null;
  gsrn: string;
}): Promise<ReactNode> {
  const choices = await visibilityChoices(actor, gsrn);
  if (choices.length === 0) return null;
  const t = await getTranslations('record.opening');
  return (
    <Section id="opening" title={t('title')}>
      {choices.map(({ ownerId, ownerName, opened, withheldYears }) => (
        <Form
          key={ownerId + opened}
          action={opened ? closeAgain : openToAll}
          values={{ gsrn, ownerId }}
          className="max-w-3xl space-y-4"
        >
          {choices.length > 1 && <h3>{t('yearsOf', { owner: ownerName })}</h3>}
          <p className="text-muted">
            {t(withheldYears.length > 0 ? 'partlyOpened' : opened ? 'opened' : 'closed')}
          </p>
          {withheldYears.length > 0 && (
            <Notice title={t('withheld', { years: yearRanges(withheldYears) })}>
              <p>{t('whyWithheld')}</p>
            </Notice>
          )}
          {!opened && <Choice name="consent" label={t('consent')} />}
          <Submit look="secondary">{t(opened ? 'close' : 'open')}</Submit>
        </Form>
      ))}
    </Section>
  );
}
