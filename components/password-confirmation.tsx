import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextField } from './ui/fields';

export function PasswordConfirmation(): ReactNode {
  const t = useTranslations('account');
  return (
    <TextField
      name="currentPassword"
      type="password"
      autoComplete="current-password"
      label={t('confirmPassword')}
      className="max-w-md"
    />
  );
}
