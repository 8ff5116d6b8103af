import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { ButtonLink } from '@/components/ui/button';
import { Page } from '@/components/ui/page';
import { choiceOf, type Query } from '@/components/ui/query';
import { JOIN_CHOICES } from '@/lib/collection/joining/request';
import { namedTurbines } from '@/lib/collection/joining/turbines';
import { formatFor } from '@/lib/i18n/format';
import { FormLinks } from '../form-links';

export const generateMetadata = titled((t) => t('joining.thanks'));

export default async function ThanksPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const [query, t] = await Promise.all([searchParams, getTranslations('joining')]);
  const turbines = await namedTurbines([query.gsrn ?? []].flat(), formatFor(await getLocale()));
  return (
    <Page narrow title={t('thanks')}>
      <p>{t(`choice.${choiceOf(query, 'choice', JOIN_CHOICES) ?? 'enter'}.next`)}</p>
      {turbines.length > 0 && <FormLinks turbines={turbines} />}
      <ButtonLink look="secondary" href="/benchmarks">
        {t('meanwhile')}
      </ButtonLink>
    </Page>
  );
}
