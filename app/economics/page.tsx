import Link from 'next/link';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { currentActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { Button } from '@/components/ui/button';
import { Form, Submit } from '@/components/ui/form';
import { Page, Section } from '@/components/ui/page';
import { savedCases } from '@/lib/calculators/saved-cases';
import { KINDS } from '@/lib/economics/models';
import { formatFor } from '@/lib/i18n/format';
import { remove } from './actions';

export const generateMetadata = titled((t) => t('economics.title'));

export default async function EconomicsPage(): Promise<ReactNode> {
  const actor = await currentActor();
  const [cases, t] = await Promise.all([savedCases(actor), getTranslations()]);
  const format = formatFor(await getLocale());
  const invitation = actor ? (
    t('economics.saved.none')
  ) : (
    <Link href="/login?next=/economics">{t('economics.saved.logIn')}</Link>
  );

  return (
    <Page title={t('economics.title')} lead={t('economics.lead')}>
      <ul className="grid gap-5 sm:grid-cols-2 lg:grid-cols-4">
        {KINDS.map((kind) => (
          <li key={kind} className="relative space-y-2 rounded bg-wash p-5 hover:bg-brand-wash">
            <h2 className="text-xl">
              <Link
                href={`/economics/${kind}`}
                prefetch={false}
                className="no-underline after:absolute after:inset-0"
              >
                {t(`${kind}.title`)}
              </Link>
            </h2>
            <p className="text-base text-muted">{t(`${kind}.lead`)}</p>
          </li>
        ))}
      </ul>
      <Section title={t('economics.saved.title')} lead={cases.length === 0 && invitation}>
        <ul className="max-w-3xl divide-y divide-line">
          {cases.map(({ id, model, name, savedAt }) => (
            <li key={id} className="flex items-center gap-4 py-3">
              <input
                type="checkbox"
                form="compare"
                name="case"
                value={id}
                aria-label={t('economics.compare.choose', { name })}
                className="size-6 shrink-0 accent-brand"
              />
              <div className="min-w-0 grow wrap-anywhere">
                <Link href={`/economics/${model}?case=${id}`} prefetch={false}>
                  {name}
                </Link>
                <p className="text-base text-muted">{`${t(`${model}.title`)} · ${format.dateTime(savedAt)}`}</p>
              </div>
              <Form action={remove} values={{ id }}>
                <Submit look="link" aria-label={t('economics.saved.remove', { name })}>
                  {t('common.form.remove')}
                </Submit>
              </Form>
            </li>
          ))}
        </ul>
        {cases.length > 1 && (
          <form id="compare" action="/economics/compare">
            <Button type="submit" look="secondary">
              {t('economics.compare.action')}
            </Button>
          </form>
        )}
      </Section>
    </Page>
  );
}
