import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SelectField, TextField } from '@/components/ui/fields';
import { OWNER_TYPES, type OwnerType } from '@/lib/owners/owner-types';

export function OwnerFields({ name, type }: { name?: string; type?: OwnerType | null }): ReactNode {
  const t = useTranslations();
  return (
    <>
      <TextField name="name" label={t('admin.owners.name')} defaultValue={name} autoComplete="off" />
      <SelectField
        name="type"
        label={t('admin.owners.type')}
        blank={t('admin.owners.chooseType')}
        defaultValue={type ?? ''}
        options={OWNER_TYPES.map((value) => ({ value, label: t(`common.ownerType.${value}`) }))}
      />
    </>
  );
}
