import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextField } from './ui/fields';

export function CodeField(): ReactNode {
  const t = useTranslations('security.factor');
  return <TextField name="code" inputMode="numeric" autoComplete="one-time-code" label={t('code')} />;
}
