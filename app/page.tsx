import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';

export default function HomePage(): ReactNode {
  const t = useTranslations();
  return (
    <div className="max-w-2xl space-y-6 sm:py-12">
      <h1 className="sm:text-5xl">{t('common.tagline')}</h1>
      <p className="text-xl text-muted">{t('turbines.home.lead')}</p>
      <form action="/turbines" role="search" className="flex items-end gap-3">
        <TextField
          name="q"
          type="search"
          label={t('turbines.home.find')}
          placeholder={t('turbines.search.placeholder')}
          className="grow"
        />
        <Button type="submit">{t('common.form.search')}</Button>
      </form>
    </div>
  );
}
