import Link from 'next/link';
import { redirect } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { currentActor, homeOf } from '@/app/_server/actor';
import { logOut } from '@/app/_layout/actions';
import { auth } from '@/app/_server/auth';
import { titled } from '@/app/_server/metadata';
import { CodeField } from '@/components/code-field';
import { TextField } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Page } from '@/components/ui/page';
import type { Query } from '@/components/ui/query';
import { awaitsCode } from '@/lib/access/second-factor';
import { giveCode, logIn } from './actions';
import { localPath } from './local-path';

export const generateMetadata = titled((t) => t('account.logIn.title'));

export default async function LogInPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const actor = await currentActor();
  if (actor) redirect(homeOf(actor));
  const t = await getTranslations('account');
  const values = { next: localPath((await searchParams).next) ?? '' };

  const sessionId = (await auth())?.id;
  if (sessionId && (await awaitsCode(sessionId))) {
    const all = await getTranslations();
    return (
      <Page narrow title={all('security.factor.title')}>
        <Form action={giveCode} values={values}>
          <CodeField />
          <Submit>{t('logIn.title')}</Submit>
        </Form>
        <p className="text-base text-muted">{all('security.factor.lost')}</p>
        <Form action={logOut}>
          <Submit look="link">{all('common.form.cancel')}</Submit>
        </Form>
      </Page>
    );
  }

  return (
    <Page narrow title={t('logIn.title')}>
      <Form action={logIn} values={values}>
        <TextField name="email" type="email" autoComplete="username" label={t('email')} />
        <TextField name="password" type="password" autoComplete="current-password" label={t('password')} />
        <Submit>{t('logIn.title')}</Submit>
      </Form>
      <p>
        <Link href="/forgot">{t('logIn.forgot')}</Link>
      </p>
      <p>
        <Link href="/join">{(await getTranslations('joining'))('noAccount')}</Link>
      </p>
    </Page>
  );
}
