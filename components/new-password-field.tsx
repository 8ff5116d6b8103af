import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextField } from './ui/fields';

export function NewPasswordField({ label }: { label?: string }): ReactNode {
  const t = useTranslations('account');
  return (
    <TextField
      name="password"
      type="password"
      autoComplete="new-password"
      label={label ?? t('password')}
      hint={t('passwordHint')}
    />
  );
}
