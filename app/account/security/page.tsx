import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { PasswordConfirmation } from '@/components/password-confirmation';
import { DownloadLink } from '@/components/ui/button';
import { SelectField, TextField } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { Page, Section } from '@/components/ui/page';
import { ownUserId } from '@/lib/access/account';
import { listApiTokens, TOKEN_DAYS, USUAL_TOKEN_DAYS } from '@/lib/access/api-tokens';
import { secondFactorOffer } from '@/lib/access/second-factor';
import { formatFor } from '@/lib/i18n/format';
import { createToken, revokeToken } from './actions';
import { TurnOff, TurnOn } from './second-factor';

export const generateMetadata = titled((t) => t('security.title'));

export default async function SecurityPage(): Promise<ReactNode> {
  const actor = await requireActor('useAccount');
  const [offer, tokens, t] = await Promise.all([
    secondFactorOffer(actor),
    listApiTokens(actor),
    getTranslations(),
  ]);
  const format = formatFor(await getLocale());

  return (
    <Page title={t('security.title')} back={{ href: '/account', label: t('account.own.title') }}>
      {actor.lacksSecondFactor && <Notice tone="warn" title={t('security.factor.required')} />}
      <div className="grid items-start gap-x-16 gap-y-10 lg:grid-cols-2">
        <Section title={t('security.factor.title')} lead={t('security.factor.lead')}>
          {!offer && <Notice tone="good" title={t('security.factor.isOn')} />}
          {offer ? <TurnOn {...offer} /> : <TurnOff userId={ownUserId(actor)} />}
        </Section>
        <Section title={t('security.tokens.title')} lead={t('security.tokens.lead')}>
          <ul className="divide-y divide-line">
            {tokens.map(({ id, name, usedAt, expiresAt, expired }) => (
              <li key={id} className="flex items-center justify-between gap-6 py-3">
                <div className="min-w-0 wrap-anywhere">
                  <p className="font-semibold">{name}</p>
                  <p className={`text-base ${expired ? 'font-semibold text-bad' : 'text-muted'}`}>
                    {expiresAt
                      ? t(`security.tokens.${expired ? 'expired' : 'expires'}`, {
                          time: format.dateTime(expiresAt),
                        })
                      : t('security.tokens.lasting')}
                  </p>
                  <p className="text-base text-muted">
                    {usedAt
                      ? t('security.tokens.used', { time: format.dateTime(usedAt) })
                      : t('security.tokens.unused')}
                  </p>
                </div>
                <Form action={revokeToken} values={{ id }}>
                  <Submit look="link">{t('security.tokens.revoke')}</Submit>
                </Form>
              </li>
            ))}
          </ul>
          <Form action={createToken} resets>
            <TextField name="name" label={t('security.tokens.name')} autoComplete="off" />
            <SelectField
              name="days"
              label={t('security.tokens.lifetime')}
              defaultValue={USUAL_TOKEN_DAYS}
              options={TOKEN_DAYS.map((days) => ({
                value: days,
                label: t('security.tokens.days', { days }),
              }))}
            />
            <PasswordConfirmation />
            <Submit look="secondary">{t('security.tokens.create')}</Submit>
          </Form>
          <DownloadLink look="link" href="/api/v1/openapi.json">
            {t('security.tokens.document')}
          </DownloadLink>
        </Section>
      </div>
    </Page>
  );
}
