import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextField } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { invite, takeAccess } from './actions';

export function InviteForm({ ownerId }: { ownerId: string }): ReactNode {
  const t = useTranslations('account');
  return (
    <Form action={invite} values={{ ownerId }} resets>
      <TextField name="name" label={t('team.name')} autoComplete="off" />
      <TextField name="email" type="email" label={t('team.email')} autoComplete="off" />
      <Submit look="secondary">{t('team.submit')}</Submit>
    </Form>
  );
}

interface MemberListProps {
  ownerId: string;
  members: { id: string; label: ReactNode; removable: boolean }[];
}

export function MemberList({ ownerId, members }: MemberListProps): ReactNode {
  const t = useTranslations('common.form');
  return (
    <ul className="divide-y divide-line">
      {members.map(({ id, label, removable }) => (
        <li key={id} className="flex items-center justify-between gap-6 py-3">
          <div className="min-w-0 wrap-anywhere">{label}</div>
          {removable && (
            <Form action={takeAccess} values={{ ownerId, userId: id }}>
              <Submit look="link">{t('remove')}</Submit>
            </Form>
          )}
        </li>
      ))}
    </ul>
  );
}
