import { notFound } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { changeContact } from '@/app/my/contact/actions';
import { ContactForm } from '@/components/contact-form';
import { Form, Submit } from '@/components/ui/form';
import { Page, Section } from '@/components/ui/page';
import { contactsOf } from '@/lib/owners/contacts';
import { findOwner } from '@/lib/owners/owners';
import { anonymousName } from '@/lib/privacy/erasure';
import { changeOwner } from '../actions';
import { OwnerFields } from '../owner-fields';
import { Holdings } from './holdings';
import { Members } from './members';
import { PersonalDetails } from './personal-details';

export const generateMetadata = titled((t) => t('admin.tabs.owners'));

export default async function OwnerPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const actor = await requireActor('administer');
  const owner = await findOwner(actor, (await params).id);
  if (!owner) notFound();
  const [contact] = await contactsOf(actor, [owner.id]);
  const t = await getTranslations();
  // As a key, it empties the fields, which would otherwise go on showing what was erased.
  const erased = String(owner.name === anonymousName(owner.id));

  return (
    <Page
      title={owner.name}
      lead={owner.type && t(`common.ownerType.${owner.type}`)}
      back={{ href: '/admin/owners', label: t('admin.tabs.owners') }}
    >
      <Holdings owner={owner} />
      <Members owner={owner} />
      <Section id="contact" title={t('record.contact.title')} lead={t('record.contact.lead')}>
        {contact && <ContactForm key={erased} owner={contact} action={changeContact} />}
      </Section>
      <Section title={t('admin.owners.details')}>
        <Form action={changeOwner} values={{ id: owner.id }}>
          <OwnerFields key={erased} name={owner.name} type={owner.type} />
          <Submit look="secondary">{t('common.form.save')}</Submit>
        </Form>
      </Section>
      <PersonalDetails owner={owner} />
    </Page>
  );
}
