'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { SelectField, TextField } from '@/components/ui/fields';
import type { Applicant } from '@/lib/collection/joining/request';
import { OWNER_TYPES } from '@/lib/owners/owner-types';

/** One of the user's own owners, or the name and type of another. */
export function OwnerFields({ owners }: Pick<Applicant, 'owners'>): ReactNode {
  const t = useTranslations();
  const [ownerId, setOwnerId] = useState(owners[0]?.id ?? '');
  return (
    <>
      {owners.length > 0 && (
        <SelectField
          name="ownerId"
          label={t('joining.owner.which')}
          value={ownerId}
          onChange={({ target }) => setOwnerId(target.value)}
          options={[
            ...owners.map(({ id, name }) => ({ value: id, label: name })),
            { value: '', label: t('joining.owner.another') },
          ]}
        />
      )}
      {!ownerId && (
        <>
          <SelectField
            name="ownerType"
            label={t('joining.owner.type')}
            blank={t('joining.choose')}
            className="max-w-xs"
            options={OWNER_TYPES.map((value) => ({ value, label: t(`common.ownerType.${value}`) }))}
          />
          <TextField
            name="ownerName"
            autoComplete="organization"
            label={t('joining.owner.name')}
            hint={t('joining.owner.nameHint')}
          />
        </>
      )}
    </>
  );
}
