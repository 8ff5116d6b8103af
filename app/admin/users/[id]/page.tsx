import Link from 'next/link';
import { notFound } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { EraseForm } from '@/app/account/erase-form';
import { TurnOff } from '@/app/account/security/second-factor';
import { Choice, TextField } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Page, Section } from '@/components/ui/page';
import { listUsers } from '@/lib/access/users';
import { changeUser, makePasswordLink } from '../actions';
import { RoleField } from '../role-field';

export const generateMetadata = titled((t) => t('admin.tabs.users'));

export default async function UserPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const [user] = await listUsers(await requireActor('administer'), { id });
  if (!user) notFound();
  const t = await getTranslations();

  return (
    <Page title={user.name} lead={user.email} back={{ href: '/admin/users', label: t('admin.tabs.users') }}>
      <Form action={changeUser} values={{ id }}>
        <TextField name="name" label={t('account.name')} defaultValue={user.name} />
        <RoleField role={user.role} />
        <Choice
          name="active"
          label={t('admin.users.active')}
          hint={t('admin.users.activeHint')}
          defaultChecked={user.active}
        />
        <Submit>{t('common.form.save')}</Submit>
      </Form>
      {user.owners.length > 0 && (
        <Section title={t('admin.users.actsFor')}>
          <ul className="space-y-1">
            {user.owners.map((owner) => (
              <li key={owner.id}>
                <Link href={`/admin/owners/${owner.id}`}>{owner.name}</Link>
              </li>
            ))}
          </ul>
        </Section>
      )}
      <Section title={t('admin.users.password')}>
        <Form action={makePasswordLink} values={{ id, email: user.email }}>
          <Submit look="secondary">{t('admin.users.newLink')}</Submit>
        </Form>
      </Section>
      {user.hasSecondFactor && <TurnOff userId={id} />}
      <EraseForm userId={id} />
    </Page>
  );
}
