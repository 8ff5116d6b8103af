import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Section, WithPanel } from '@/components/ui/page';
import type { OwnerRecord } from '@/lib/access/owners';
import { giveAccess, takeAccess } from '../actions';

export function Members({ owner }: { owner: OwnerRecord }): ReactNode {
  const t = useTranslations();
  const form = (
    <Form action={giveAccess} values={{ ownerId: owner.id }} resets>
      <TextField name="email" type="email" label={t('account.email')} autoComplete="off" />
      <Submit look="secondary">{t('admin.members.submit')}</Submit>
    </Form>
  );

  return (
    <WithPanel title={t('admin.members.add')} panel={form}>
      <Section title={t('admin.owners.users')} lead={owner.users.length === 0 && t('admin.members.none')}>
        <ul className="divide-y divide-line">
          {owner.users.map(({ id, name, email }) => (
            <li key={id} className="flex items-center justify-between gap-6 py-3">
              <div className="min-w-0 wrap-anywhere">
                <Link href={`/admin/users/${id}`}>{name}</Link>
                <p className="text-base text-muted">{email}</p>
              </div>
              <Form action={takeAccess} values={{ ownerId: owner.id, userId: id }}>
                <Submit look="link">{t('common.form.remove')}</Submit>
              </Form>
            </li>
          ))}
        </ul>
        <ButtonLink look="secondary" href={`/admin/users?owner=${owner.id}`}>
          {t('admin.users.add')}
        </ButtonLink>
      </Section>
    </WithPanel>
  );
}
