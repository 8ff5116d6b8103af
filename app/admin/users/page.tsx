import Link from 'next/link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { SelectField, TextField } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Tag } from '@/components/ui/notice';
import { Page, WithPanel } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { pageOf, textOf, type Query } from '@/components/ui/query';
import { SearchBox } from '@/components/ui/search-box';
import { Table } from '@/components/ui/table';
import { listUsers, type UserSummary } from '@/lib/access/users';
import { listOwners } from '@/lib/owners/owners';
import { addUser } from './actions';
import { RoleField } from './role-field';

export const generateMetadata = titled((t) => t('admin.tabs.users'));

export default async function UsersPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const actor = await requireActor('administer');
  const query = await searchParams;
  const t = await getTranslations();
  const [users, owners] = await Promise.all([listUsers(actor), listOwners(actor)]);
  const search = textOf(query, 'q').trim().toLowerCase();
  const matching = users.filter(({ name, email }) => `${name} ${email}`.toLowerCase().includes(search));
  const { rows, page, pages } = pageOf(matching, query);

  const status = ({ active, hasPassword }: UserSummary): ReactNode => {
    if (!active) return <Tag>{t('admin.users.inactive')}</Tag>;
    return hasPassword ? (
      <Tag tone="good">{t('admin.users.active')}</Tag>
    ) : (
      <Tag tone="info">{t('admin.users.invited')}</Tag>
    );
  };

  const form = (
    <Form action={addUser} resets>
      <TextField name="name" label={t('account.name')} autoComplete="off" />
      <TextField name="email" type="email" label={t('account.email')} autoComplete="off" />
      <RoleField role="owner" />
      <SelectField
        name="ownerId"
        label={t('admin.users.actsFor')}
        blank={t('admin.users.nobody')}
        options={owners.map(({ id, name }) => ({ value: id, label: name }))}
      />
      <Submit>{t('admin.users.create')}</Submit>
    </Form>
  );

  return (
    <Page title={t('admin.tabs.users')} lead={t('admin.users.lead')}>
      <WithPanel title={t('admin.users.add')} panel={form}>
        <SearchBox label={t('admin.users.search')} query={query} />
        <Table
          label={t('admin.tabs.users')}
          rows={rows}
          columns={[
            {
              header: t('account.name'),
              cell: ({ id, name, email }) => (
                <>
                  <Link href={`/admin/users/${id}`} prefetch={false}>
                    {name}
                  </Link>
                  <span className="block font-normal wrap-anywhere text-muted">{email}</span>
                </>
              ),
            },
            { header: t('admin.users.role'), cell: ({ role }) => t(`common.role.${role}`) },
            {
              header: t('admin.users.actsFor'),
              cell: (user) => user.owners.map(({ name }) => name).join(', '),
              wideOnly: true,
            },
            { header: t('admin.users.status'), cell: status },
          ]}
        />
        <Pager page={page} pages={pages} query={query} />
      </WithPanel>
    </Page>
  );
}
