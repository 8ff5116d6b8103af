import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { currentActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { ClientMessages } from '@/components/client-messages';
import { ButtonLink } from '@/components/ui/button';
import { Form, Submit } from '@/components/ui/form';
import { Page, Section } from '@/components/ui/page';
import { choiceOf, textOf, type Query } from '@/components/ui/query';
import { JOIN_CHOICES } from '@/lib/collection/joining/request';
import { namedTurbines } from '@/lib/collection/joining/turbines';
import { figuresOf, waitingClaim, yearToFillIn } from '@/lib/collection/joining/waiting';
import { formatFor } from '@/lib/i18n/format';
import { mailIsSent } from '@/lib/mail/queue';
import { sendLink } from '../actions';
import { FormLinks } from '../form-links';
import { WaitingYear } from './waiting-year';

export const generateMetadata = titled((t) => t('joining.thanks'));

export default async function ThanksPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const [query, t] = await Promise.all([searchParams, getTranslations('joining')]);
  const key = textOf(query, 'claim');
  const claim = key ? await waitingClaim(await currentActor(), key) : null;
  if (key && !claim) {
    return (
      <Page narrow title={t('waiting.over')} lead={t('waiting.overLead')}>
        <ButtonLink href="/my">{t('waiting.myTurbines')}</ButtonLink>
      </Page>
    );
  }

  // Addresses from 0.1.0 name the choice and the turbines themselves.
  const choice = claim?.choice ?? choiceOf(query, 'choice', JOIN_CHOICES) ?? 'enter';
  const printed = choice === 'printForm' ? (claim?.gsrns ?? [query.gsrn ?? []].flat()) : [];
  const turbines = await namedTurbines(printed, formatFor(await getLocale()));
  const asked = claim && (await yearToFillIn(claim));
  return (
    <Page narrow title={t('thanks')}>
      <p>{t(`choice.${choice}.next`)}</p>
      {turbines.length > 0 && <FormLinks turbines={turbines} />}
      {claim && asked && (
        <Section
          title={t('waiting.title', { year: String(asked.year) })}
          lead={t('waiting.lead', { count: asked.turbines })}
        >
          <ClientMessages only={['joining', 'yearForm', 'grid', 'problems']}>
            <WaitingYear
              claim={key}
              year={asked.year}
              gsrn={claim.gsrns.length === 1 ? claim.gsrns[0] : undefined}
              values={figuresOf(claim)?.values ?? null}
              asksProduction={asked.asksProduction}
            />
          </ClientMessages>
          {key !== claim.id && <p className="text-base text-muted">{t('waiting.later')}</p>}
          {!claim.loggedIn && (await mailIsSent()) && (
            <Form action={sendLink} values={{ claim: key }}>
              <Submit look="secondary">{t('waiting.mailLink')}</Submit>
            </Form>
          )}
        </Section>
      )}
      <ButtonLink look="secondary" href="/benchmarks">
        {t('meanwhile')}
      </ButtonLink>
    </Page>
  );
}
