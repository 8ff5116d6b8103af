import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PasswordConfirmation } from '@/components/password-confirmation';
import { Choice } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Details } from '@/components/ui/page';
import { soleOwnersOf } from '@/lib/privacy/erasure';
import { erase } from './actions';

export async function EraseForm({ userId }: { userId: string }): Promise<ReactNode> {
  const t = await getTranslations('account.erase');
  return (
    <Details title={t('title')}>
      <Form action={erase} values={{ userId }} className="max-w-xl space-y-4">
        <p>{t('lead')}</p>
        {(await soleOwnersOf(userId)).map(({ id, name }) => (
          <Choice
            key={id}
            name="ownerIds[]"
            value={id}
            defaultChecked
            label={t('owner', { name })}
            hint={t('ownerHint')}
          />
        ))}
        <PasswordConfirmation />
        <Submit look="danger">{t('submit')}</Submit>
      </Form>
    </Details>
  );
}
