import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { ContactForm } from '@/components/contact-form';
import { Page, Section } from '@/components/ui/page';
import { contactsOf } from '@/lib/owners/contacts';
import { changeContact } from './actions';

export const generateMetadata = titled((t) => t('record.contact.title'));

export default async function ContactPage(): Promise<ReactNode> {
  const actor = await requireActor('keepContact');
  const t = await getTranslations();
  return (
    <Page
      title={t('record.contact.title')}
      lead={t('record.contact.lead')}
      back={{ href: '/my', label: t('my.title') }}
    >
      {(await contactsOf(actor, actor.ownerIds)).map((owner) => (
        <Section key={owner.id} id={owner.id} title={owner.name}>
          <ContactForm owner={owner} action={changeContact} />
        </Section>
      ))}
    </Page>
  );
}
