import { notFound } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { Form, Submit } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { Page } from '@/components/ui/page';
import { reminderAddress } from '@/lib/collection/campaign/opt-out';
import { chooseReminders } from './actions';

export const generateMetadata = titled((t) => t('campaign.optOut.title'));

/** Opening the page changes nothing, since mail scanners follow links. */
export default async function OptOutPage({
  params,
}: {
  params: Promise<{ token: string }>;
}): Promise<ReactNode> {
  const { token } = await params;
  const address = await reminderAddress(token);
  if (!address) notFound();
  const { email, optedOut } = address;
  const t = await getTranslations('campaign.optOut');
  return (
    <Page title={t('title')} narrow>
      <Notice tone={optedOut ? 'good' : 'plain'} role="status">
        <p>{t(optedOut ? 'off' : 'on', { email })}</p>
      </Notice>
      <Form action={chooseReminders} values={{ token, optedOut: String(!optedOut) }}>
        <Submit look={optedOut ? 'secondary' : 'primary'}>{t(optedOut ? 'resume' : 'stop')}</Submit>
      </Form>
    </Page>
  );
}
