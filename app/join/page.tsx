import Link from 'next/link';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { currentActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { ClientMessages } from '@/components/client-messages';
import { Choice, TextField } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { Page } from '@/components/ui/page';
import type { Query } from '@/components/ui/query';
import { KEPT_DAYS } from '@/lib/collection/claims/queue';
import { JOIN_CHOICES, applicantOf } from '@/lib/collection/joining/request';
import { namedTurbines } from '@/lib/collection/joining/turbines';
import { ownWaitingClaims } from '@/lib/collection/joining/waiting';
import { formatFor } from '@/lib/i18n/format';
import { join } from './actions';
import { OwnerFields } from './owner-fields';
import { TurbinePicker } from './turbine-picker';

export const generateMetadata = titled((t) => t('joining.title'));

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className="min-w-0 space-y-4">
      <legend>
        <h2>{title}</h2>
      </legend>
      {children}
    </fieldset>
  );
}

export default async function JoinPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const [{ gsrn = [] }, actor, t] = await Promise.all([
    searchParams,
    currentActor(),
    getTranslations('joining'),
  ]);
  const applicant = await applicantOf(actor);
  const waiting = await ownWaitingClaims(actor);
  const preselected = await namedTurbines([gsrn].flat(), formatFor(await getLocale()));

  return (
    <div className="mx-auto max-w-xl">
      <Page title={t(applicant ? 'further.title' : 'title')} lead={t(applicant ? 'further.lead' : 'lead')}>
        {waiting.length > 0 && (
          <Notice title={t('waiting.own')}>
            {waiting.map(({ id, gsrns, ownerName }) => (
              <p key={id}>
                <Link href={`/join/thanks?claim=${id}`} prefetch={false}>
                  {t('waiting.sent', { count: gsrns.length, owner: ownerName })}
                </Link>
              </p>
            ))}
          </Notice>
        )}
        <ClientMessages only={['joining']}>
          <Form
            action={join}
            values={applicant ? { name: applicant.name, email: applicant.email } : {}}
            className="group space-y-10"
          >
            <Part title={t('turbines')}>
              <TurbinePicker preselected={preselected} />
              <OwnerFields owners={applicant?.owners ?? []} />
              <TextField
                name="ownedSince"
                inputMode="numeric"
                optional
                label={t('ownedSince')}
                hint={t('ownedSinceHint')}
                className="[&_input]:max-w-28"
              />
            </Part>
            <Part title={t('how')}>
              {JOIN_CHOICES.map((choice) => (
                <Choice
                  key={choice}
                  type="radio"
                  name="choice"
                  value={choice}
                  defaultChecked={choice === 'enter'}
                  label={t(`choice.${choice}.label`)}
                  hint={t(`choice.${choice}.hint`)}
                />
              ))}
            </Part>
            <Part title={t('you')}>
              {applicant ? (
                <p className="wrap-anywhere">{`${applicant.name} · ${applicant.email}`}</p>
              ) : (
                <>
                  <TextField name="name" autoComplete="name" label={t('name')} />
                  <TextField
                    name="email"
                    type="email"
                    autoComplete="email"
                    label={t('email')}
                    hint={t('emailHint')}
                  />
                </>
              )}
              <TextField
                name="phone"
                type="tel"
                autoComplete="tel"
                optional
                label={t('phone')}
                className="max-w-xs"
              />
              <div className="hidden grid-cols-[8rem_1fr] items-end gap-4 group-has-[[value=sendForm]:checked]:grid">
                <TextField
                  name="address"
                  autoComplete="street-address"
                  label={t('address')}
                  className="col-span-2"
                />
                <TextField name="postcode" autoComplete="postal-code" label={t('postcode')} />
                <TextField name="town" autoComplete="address-level2" label={t('town')} />
              </div>
            </Part>
            <Notice tone="plain" title={t('secrecy.title')}>
              <ul className="list-disc space-y-1 pl-5 text-base">
                <li>{t('secrecy.figures')}</li>
                <li>{t('secrecy.others')}</li>
                <li>{t('secrecy.contact', { days: KEPT_DAYS })}</li>
              </ul>
            </Notice>
            <Submit>{t('submit')}</Submit>
          </Form>
        </ClientMessages>
      </Page>
    </div>
  );
}
