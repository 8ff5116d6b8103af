import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { CONTACT_FIELDS, type OwnerContact } from '@/lib/owners/contacts';
import { TextField } from './ui/fields';
import { Form, Submit } from './ui/form';
import type { FormAction } from './ui/outcome';

const INPUT_TYPES: Record<string, string> = { email: 'email', phone: 'tel' };

export function ContactForm({ owner, action }: { owner: OwnerContact; action: FormAction }): ReactNode {
  const t = useTranslations();
  return (
    <Form action={action} values={{ ownerId: owner.id }} className="max-w-3xl space-y-5">
      <div className="grid items-end gap-4 sm:grid-cols-2">
        {CONTACT_FIELDS.map((field) => (
          <TextField
            key={field}
            name={field}
            type={INPUT_TYPES[field]}
            label={t(`record.contact.${field}`)}
            defaultValue={owner.contact?.[field] ?? ''}
          />
        ))}
      </div>
      <Submit look="secondary">{t('common.form.save')}</Submit>
    </Form>
  );
}
