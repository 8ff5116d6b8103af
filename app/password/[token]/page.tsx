import Link from 'next/link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { NewPasswordField } from '@/components/new-password-field';
import { TextField } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Page } from '@/components/ui/page';
import { userOfPasswordLink } from '@/lib/access/links';
import { choosePassword } from './actions';

export const generateMetadata = titled((t) => t('account.choose.title'));

export default async function PasswordPage({
  params,
}: {
  params: Promise<{ token: string }>;
}): Promise<ReactNode> {
  const { token } = await params;
  const t = await getTranslations('account');
  const user = await userOfPasswordLink(token);
  if (!user)
    return <Page narrow title={t('deadLink')} lead={<Link href="/forgot">{t('choose.dead')}</Link>} />;

  return (
    <Page narrow title={t('choose.title')}>
      <Form action={choosePassword} values={{ token }}>
        <TextField name="email" autoComplete="username" label={t('email')} value={user.email} readOnly />
        <NewPasswordField />
        {user.hasTokens && <p className="text-base text-muted">{t('choose.revokes')}</p>}
        <Submit>{t('choose.submit')}</Submit>
      </Form>
    </Page>
  );
}
