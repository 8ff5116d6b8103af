import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { TextField } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Page } from '@/components/ui/page';
import { askForLink } from './actions';

export const generateMetadata = titled((t) => t('account.forgot.title'));

export default function ForgotPage(): ReactNode {
  const t = useTranslations('account');
  return (
    <Page
      narrow
      title={t('forgot.title')}
      lead={t('forgot.lead')}
      back={{ href: '/login', label: t('logIn.title') }}
    >
      <Form action={askForLink}>
        <TextField name="email" type="email" autoComplete="username" label={t('email')} />
        <Submit>{t('forgot.submit')}</Submit>
      </Form>
    </Page>
  );
}
