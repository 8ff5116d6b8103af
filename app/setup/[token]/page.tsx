import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { NewPasswordField } from '@/components/new-password-field';
import { TextField } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Page } from '@/components/ui/page';
import { isLiveSetupLink } from '@/lib/access/links';
import { setUp } from './actions';

export const generateMetadata = titled((t) => t('account.setup.title'));

export default async function SetupPage({
  params,
}: {
  params: Promise<{ token: string }>;
}): Promise<ReactNode> {
  const { token } = await params;
  const t = await getTranslations('account');
  if (!(await isLiveSetupLink(token))) return <Page narrow title={t('deadLink')} lead={t('setup.dead')} />;

  return (
    <Page narrow title={t('setup.title')} lead={t('setup.lead')}>
      <Form action={setUp} values={{ token }}>
        <TextField name="name" autoComplete="name" label={t('name')} />
        <TextField name="email" type="email" autoComplete="username" label={t('email')} />
        <NewPasswordField />
        <Submit>{t('setup.submit')}</Submit>
      </Form>
    </Page>
  );
}
