import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { Form, Submit } from '@/components/ui/form';
import { Notice, Tag } from '@/components/ui/notice';
import { Details, Empty, Page } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { pageOf, type Query } from '@/components/ui/query';
import { formatFor } from '@/lib/i18n/format';
import { mailIsSent } from '@/lib/mail/queue';
import { waitingMail } from '@/lib/upkeep/outbox';
import { settle } from './actions';

export const generateMetadata = titled((t) => t('mail.outbox.title'));

export default async function OutboxPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const waiting = await waitingMail(await requireActor('administer'));
  const [query, isSent, t] = await Promise.all([searchParams, mailIsSent(), getTranslations('mail.outbox')]);
  const { rows, page, pages } = pageOf(waiting, query, 25);
  const format = formatFor(await getLocale());
  const encode = encodeURIComponent;

  return (
    <Page title={t('title')} lead={t('lead')}>
      {!isSent && <Notice tone="warn">{t('noSmtp')}</Notice>}
      {rows.length === 0 && <Empty title={t('empty')} />}
      <ul className="max-w-3xl divide-y divide-line">
        {rows.map(({ id, to, subject, text, status, lastError, createdAt }) => (
          <li key={id} className="space-y-2 py-4 wrap-anywhere first:pt-0">
            <p className="font-semibold">
              {subject}{' '}
              <Tag tone={status === 'failed' ? 'bad' : 'plain'}>
                {t(status === 'failed' ? 'failed' : 'waiting')}
              </Tag>
            </p>
            <p className="text-base text-muted">{`${to} · ${format.dateTime(createdAt)}`}</p>
            {(lastError || status === 'failed') && (
              <p className="text-base text-bad">{lastError ?? t('interrupted')}</p>
            )}
            <Details title={t('read')}>
              <p className="rounded bg-wash p-4 text-base whitespace-pre-wrap">{text}</p>
            </Details>
            <Form action={settle} values={{ id }} className="flex flex-wrap gap-x-6 gap-y-2 text-base">
              <a href={`mailto:${encode(to)}?subject=${encode(subject)}&body=${encode(text)}`}>{t('open')}</a>
              <Submit look="link" name="how" value="passedOn">
                {t('passedOn')}
              </Submit>
              {isSent && (
                <Submit look="link" name="how" value="retry">
                  {t('retry')}
                </Submit>
              )}
            </Form>
          </li>
        ))}
      </ul>
      <Pager page={page} pages={pages} query={query} />
    </Page>
  );
}
