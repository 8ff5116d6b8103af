import Link from 'next/link';
import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { currentActor } from '@/app/_server/actor';
import { ClientMessages } from '@/components/client-messages';
import { Notice } from '@/components/ui/notice';
import { Page } from '@/components/ui/page';
import { textOf, type Query } from '@/components/ui/query';
import { examplesOf, startingCase } from '@/lib/calculators/starting-case';
import { TURBINE_KINDS } from '@/lib/calculators/turbine-inputs';
import { KINDS, type Kind } from '@/lib/economics/models';
import { save } from '../actions';
import { Workbench } from './workbench';

interface Props {
  params: Promise<{ kind: string }>;
  searchParams: Promise<Query>;
}

async function kindOf({ params }: Props): Promise<Kind> {
  const { kind } = await params;
  return KINDS.find((known) => known === kind) ?? notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return { title: (await getTranslations())(`${await kindOf(props)}.title`) };
}

export default async function CalculatorPage(props: Props): Promise<ReactNode> {
  const [kind, query, actor, t, locale] = await Promise.all([
    kindOf(props),
    props.searchParams,
    currentActor(),
    getTranslations(),
    getLocale(),
  ]);
  const wanted = {
    caseId: textOf(query, 'case'),
    exampleId: textOf(query, 'example'),
    gsrns: [query.turbine ?? []].flat(),
  };
  const { origin, ...start } = (await startingCase(actor, kind, wanted, locale)) ?? notFound();

  return (
    <Page
      title={t(`${kind}.title`)}
      lead={t(`${kind}.lead`)}
      back={{ href: '/economics', label: t('economics.title') }}
      actions={
        <p className="flex flex-wrap gap-x-4 text-base text-muted print:hidden">
          {t('economics.examples')}:
          {examplesOf(kind, locale).map(([id, { name }]) => (
            <Link key={id} href={`?example=${id}`} prefetch={false}>
              {name}
            </Link>
          ))}
        </p>
      }
    >
      {origin && (
        <Notice tone="plain">
          <p>
            {t('prefill.from')} {origin.href ? <Link href={origin.href}>{origin.name}</Link> : origin.name}.{' '}
            {t('prefill.check')}
          </p>
          <p className="flex flex-wrap gap-x-4 text-base print:hidden">
            {t('prefill.also')}
            {TURBINE_KINDS.filter((other) => other !== kind).map((other) => (
              <Link
                key={other}
                href={{ pathname: `/economics/${other}`, query: { turbine: query.turbine } }}
                prefetch={false}
              >
                {t(`${other}.title`)}
              </Link>
            ))}
          </p>
        </Notice>
      )}
      <ClientMessages only={['charts', 'economics', kind]}>
        <Workbench key={JSON.stringify([query, locale])} {...start} save={actor ? save : null} />
      </ClientMessages>
    </Page>
  );
}
