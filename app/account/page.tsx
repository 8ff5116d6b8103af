import Link from 'next/link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { NewPasswordField } from '@/components/new-password-field';
import { DownloadLink } from '@/components/ui/button';
import { Choice, TextField } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Details, Page, Section } from '@/components/ui/page';
import { ownEmail, ownUserId } from '@/lib/access/account';
import { listApiTokens } from '@/lib/access/api-tokens';
import { teamsOf } from '@/lib/owners/memberships';
import { changeName, replacePassword } from './actions';
import { EraseForm } from './erase-form';
import { InviteForm, MemberList } from './team';

export const generateMetadata = titled((t) => t('account.own.title'));

export default async function AccountPage(): Promise<ReactNode> {
  const actor = await requireActor('useAccount');
  const [email, teams, t] = await Promise.all([ownEmail(actor), teamsOf(actor), getTranslations()]);
  const liveTokens = (await listApiTokens(actor)).filter(({ expired }) => !expired).length;

  return (
    <Page title={t('account.own.title')} lead={`${email} · ${t(`common.role.${actor.role}`)}`}>
      <div className="grid items-start gap-x-16 gap-y-10 lg:grid-cols-2">
        <div className="space-y-10">
          <Form action={changeName}>
            <TextField name="name" autoComplete="name" label={t('account.name')} defaultValue={actor.name} />
            <Submit look="secondary">{t('common.form.save')}</Submit>
          </Form>
          <Section title={t('account.own.changePassword')}>
            <Form action={replacePassword} resets>
              <TextField
                name="currentPassword"
                type="password"
                autoComplete="current-password"
                label={t('account.own.currentPassword')}
              />
              <NewPasswordField label={t('account.own.newPassword')} />
              {liveTokens > 0 && (
                <Choice
                  name="revokesTokens"
                  label={t('account.own.revokeTokens', { count: liveTokens })}
                  hint={t('account.own.revokeTokensHint')}
                />
              )}
              <Submit look="secondary">{t('account.own.changePassword')}</Submit>
            </Form>
          </Section>
          <p>
            <Link href="/account/security">{t('security.title')}</Link>
          </p>
        </div>
        <div className="space-y-10">
          {teams.map(({ ownerId, ownerName, members }) => (
            <Section key={ownerId} title={ownerName} lead={t('account.team.lead')}>
              <MemberList
                ownerId={ownerId}
                members={members.map(({ id, email: label }) => ({
                  id,
                  label,
                  removable: id !== actor.userId,
                }))}
              />
              <Details title={t('account.team.invite')}>
                <InviteForm ownerId={ownerId} />
              </Details>
              <Link href={`/my/contact#${ownerId}`}>{t('record.contact.title')}</Link>
            </Section>
          ))}
          <Section title={t('account.own.data')} lead={t('account.own.dataLead')}>
            <DownloadLink href="/account/data">{t('account.own.download')}</DownloadLink>
            <EraseForm userId={ownUserId(actor)} />
          </Section>
        </div>
      </div>
    </Page>
  );
}
