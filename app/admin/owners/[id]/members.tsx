import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { InviteForm, MemberList } from '@/app/account/team';
import { Section, WithPanel } from '@/components/ui/page';
import type { OwnerRecord } from '@/lib/owners/owners';

export function Members({ owner }: { owner: OwnerRecord }): ReactNode {
  const t = useTranslations('admin');
  const members = owner.users.map(({ id, name, email }) => ({
    id,
    removable: true,
    label: (
      <>
        <Link href={`/admin/users/${id}`}>{name}</Link>
        <p className="text-base text-muted">{email}</p>
      </>
    ),
  }));
  return (
    <WithPanel title={t('members.add')} panel={<InviteForm ownerId={owner.id} />}>
      <Section title={t('owners.users')} lead={members.length === 0 && t('members.none')}>
        <MemberList ownerId={owner.id} members={members} />
      </Section>
    </WithPanel>
  );
}
