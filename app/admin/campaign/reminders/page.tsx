import Link from 'next/link';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { Choice, TextArea } from '@/components/ui/fields';
import { FilterForm } from '@/components/ui/filter-form';
import { Form, Submit } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { Empty, Section, WithPanel } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { pageOf, textOf } from '@/components/ui/query';
import { planReminders, previewReminder } from '@/lib/collection/campaign/reminders';
import { formatFor } from '@/lib/i18n/format';
import { mailIsSent } from '@/lib/mail/queue';
import { remind } from '../actions';
import { CampaignFrame, campaignRequest, type CampaignProps } from '../frame';

export const generateMetadata = titled((t) => t('campaign.tabs.reminders'));

export default async function RemindersPage(props: CampaignProps): Promise<ReactNode> {
  const { actor, query, year } = await campaignRequest(props);
  const [{ rounds, nextRound, addressees, unreached }, isSent, locale, t] = await Promise.all([
    planReminders(actor, year),
    mailIsSent(),
    getLocale(),
    getTranslations('campaign'),
  ]);
  const note = textOf(query, 'note').replace(/\s+/g, ' ').trim();
  const { rows, page, pages } = pageOf(addressees, query, 25);

  const panel = (
    <>
      {rounds.map(({ number, sentAt, recipients }) => (
        <p key={number} className="text-base">
          {t('reminders.sentRound', { number, time: formatFor(locale).dateTime(sentAt), count: recipients })}
        </p>
      ))}
      <FilterForm label={t('reminders.note')}>
        <input type="hidden" name="year" value={year} />
        <TextArea
          name="note"
          optional
          maxLength={200}
          label={t('reminders.note')}
          hint={t('reminders.noteHint')}
          defaultValue={note}
        />
      </FilterForm>
      <Form action={remind} values={{ year, round: nextRound, note }}>
        {nextRound > 1 && <Choice key={nextRound} name="again" label={t('reminders.again')} />}
        {addressees.length > 0 && <Submit>{t('reminders.send', { number: nextRound })}</Submit>}
      </Form>
      {!isSent && (
        <p className="text-base text-muted">
          {t.rich('reminders.noSmtp', { link: (text) => <Link href="/admin/mail">{text}</Link> })}
        </p>
      )}
    </>
  );

  return (
    <CampaignFrame year={year}>
      <WithPanel title={t('reminders.round', { number: nextRound })} panel={panel}>
        {rows.length === 0 ? (
          <Empty title={t('reminders.none', { year: String(year) })} />
        ) : (
          <Section title={t('reminders.recipients', { count: addressees.length })} lead={t('reminders.lead')}>
            <div className="border-t border-line text-base">
              {rows.map((to, index) => {
                const { subject, text } = previewReminder(to, { year, note });
                return (
                  <details
                    key={to.email}
                    open={index === 0}
                    className="border-b border-line py-2 wrap-anywhere"
                  >
                    <summary>
                      <span className="font-semibold">{to.name}</span>{' '}
                      <span className="text-muted">
                        {to.email} · {t('list.count', { count: to.turbines.length })}
                      </span>
                    </summary>
                    <div lang={to.locale ?? 'da'} className="my-2 space-y-3 border-l-4 border-line pl-4">
                      <p className="font-semibold">{subject}</p>
                      <p className="whitespace-pre-line">{text}</p>
                    </div>
                  </details>
                );
              })}
            </div>
            <Pager page={page} pages={pages} query={query} />
          </Section>
        )}
        {unreached > 0 && (
          <Notice tone="plain">
            <p>
              {t('reminders.unreached', { count: unreached })}{' '}
              <Link href={`/admin/campaign/owners?year=${year}`}>{t('tabs.owners')}</Link>
            </p>
          </Notice>
        )}
      </WithPanel>
    </CampaignFrame>
  );
}
