import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PasswordConfirmation } from '@/components/password-confirmation';
import { DownloadLink } from '@/components/ui/button';
import { Form, Submit } from '@/components/ui/form';
import { Details, Section } from '@/components/ui/page';
import type { OwnerRecord } from '@/lib/owners/owners';
import { erase } from '../actions';

export function PersonalDetails({ owner }: { owner: OwnerRecord }): ReactNode {
  const t = useTranslations();
  return (
    <Section title={t('admin.personal.title')} lead={t('admin.personal.lead')}>
      <DownloadLink href={`/admin/owners/${owner.id}/data`}>{t('admin.personal.download')}</DownloadLink>
      <Details title={t('admin.personal.erase')}>
        {owner.users.length > 0 ? (
          <p className="max-w-xl">{t('admin.personal.hasUsers')}</p>
        ) : (
          <Form action={erase} values={{ id: owner.id }} className="max-w-xl space-y-4" resets>
            <p>{t('admin.personal.eraseLead')}</p>
            <PasswordConfirmation />
            <Submit look="danger">{t('account.erase.submit')}</Submit>
          </Form>
        )}
      </Details>
    </Section>
  );
}
