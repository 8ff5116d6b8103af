import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SelectField } from '@/components/ui/fields';
import { ROLES, type Role } from '@/lib/access/permissions';

export function RoleField({ role }: { role: Role }): ReactNode {
  const t = useTranslations();
  return (
    <SelectField
      name="role"
      label={t('admin.users.role')}
      hint={t('admin.users.roleHint')}
      defaultValue={role}
      options={ROLES.map((value) => ({ value, label: t(`common.role.${value}`) }))}
    />
  );
}
