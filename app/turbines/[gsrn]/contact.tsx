import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { FactList } from '@/components/ui/facts';
import { Section } from '@/components/ui/page';
import { can, type Actor } from '@/lib/access/permissions';
import { CONTACT_FIELDS, contactOfTurbine } from '@/lib/owners/contacts';

export async function ContactSection({
  actor,
  gsrn,
}: {
  actor: Actor | null;
  gsrn: string;
}): Promise<ReactNode> {
  const owner = await contactOfTurbine(actor, gsrn);
  if (!owner) return null;
  const t = await getTranslations('record.contact');
  const href = can(actor, 'administer') ? `/admin/owners/${owner.id}#contact` : `/my/contact#${owner.id}`;
  const given = CONTACT_FIELDS.filter((field) => owner.contact?.[field]);
  return (
    <Section
      id="contact"
      title={t('title')}
      lead={t('lead')}
      actions={
        <ButtonLink look="secondary" href={href}>
          {t('edit')}
        </ButtonLink>
      }
    >
      <FactList
        facts={[
          { label: t('owner'), value: owner.name },
          ...given.map((field) => ({ label: t(field), value: owner.contact?.[field] })),
        ]}
      />
    </Section>
  );
}
