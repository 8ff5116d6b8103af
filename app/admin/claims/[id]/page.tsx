import Link from 'next/link';
import { notFound } from 'next/navigation';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { FormLinks } from '@/app/join/form-links';
import { FactList } from '@/components/ui/facts';
import { Choice, TextArea } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { Details, Page } from '@/components/ui/page';
import { findClaim } from '@/lib/collection/claims/queue';
import { namedTurbines } from '@/lib/collection/joining/turbines';
import { figuresOf } from '@/lib/collection/joining/waiting';
import { formatFor } from '@/lib/i18n/format';
import { approve, decline } from '../actions';
import { StatusTag } from '../status-tag';
import { ApprovalFields } from './approval-fields';
import { FiguresNotice } from './figures-notice';

export const generateMetadata = titled((t) => t('claims.title'));

export default async function ClaimPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const claim = await findClaim(await requireActor('administer'), (await params).id);
  if (!claim) notFound();
  const t = await getTranslations();
  const format = formatFor(await getLocale());
  const turbines = await namedTurbines(claim.gsrns, format);
  const { id, status, choice, email, phone, ownerType, owner } = claim;
  const isOpen = status === 'open';
  const facts = [
    { label: t('claims.received'), value: format.dateTime(claim.createdAt) },
    {
      label: t('record.contact.email'),
      value: email && <a href={`mailto:${encodeURIComponent(email)}`}>{email}</a>,
      note: t(claim.loggedIn ? 'claims.loggedIn' : 'claims.unverified'),
    },
    {
      label: t('record.contact.phone'),
      value: phone && <a href={`tel:${phone.replace(/[^\d+]/g, '')}`}>{phone}</a>,
    },
    {
      label: t('record.contact.address'),
      value: claim.address && `${claim.address}, ${claim.postcode ?? ''} ${claim.town ?? ''}`,
    },
    {
      label: t('record.contact.owner'),
      value:
        claim.ownerId && owner ? (
          <Link href={`/admin/owners/${owner.id}`}>{owner.name}</Link>
        ) : (
          claim.ownerName
        ),
      note: ownerType && t(`common.ownerType.${ownerType}`),
    },
    { label: t('joining.ownedSince'), value: claim.ownedSince },
    {
      label: t('claims.turbines'),
      value:
        !isOpen &&
        (turbines.length > 20
          ? t('claims.turbineCount', { count: turbines.length })
          : claim.gsrns.join(', ')),
    },
  ];

  return (
    <Page
      title={claim.name}
      lead={t(`claims.wish.${choice}`)}
      actions={<StatusTag status={status} />}
      back={{ href: '/admin/claims', label: t('claims.title') }}
    >
      <FactList facts={facts.filter(({ value }) => value)} />
      <div className="max-w-2xl space-y-8">
        {(isOpen || (status === 'approved' && choice === 'sendForm')) && (
          <Notice title={t('claims.next.title')}>
            <p>{t(`claims.next.${choice}`)}</p>
            {choice === 'sendForm' && <FormLinks turbines={turbines} />}
          </Notice>
        )}
        {isOpen && claim.rivals.length > 0 && (
          <Notice tone="warn" title={t('claims.rivals')}>
            {claim.rivals.map((rival) => (
              <p key={rival.id}>
                <Link href={`/admin/claims/${rival.id}`}>{rival.name}</Link>
              </p>
            ))}
          </Notice>
        )}
        <FiguresNotice figures={figuresOf(claim)} />
        {/* The form outlives its fields, because its answer holds the invitation's link. */}
        <Form action={approve} values={{ id }} className="space-y-8">
          {isOpen && <ApprovalFields claim={claim} turbines={turbines} />}
        </Form>
        {isOpen && (
          <Details title={t('claims.decline.title')}>
            <Form action={decline} values={{ id }} className="space-y-4">
              {email && (
                <>
                  <Choice name="sendsMail" label={t('claims.decline.sendsMail')} />
                  <TextArea name="message" optional label={t('claims.decline.message')} />
                </>
              )}
              <Submit look="danger">{t('claims.decline.submit')}</Submit>
            </Form>
          </Details>
        )}
      </div>
    </Page>
  );
}
