import Link from 'next/link';
import { notFound, redirect } from 'next/navigation';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { ClientMessages } from '@/components/client-messages';
import { ButtonLink } from '@/components/ui/button';
import { SelectField } from '@/components/ui/fields';
import { FilterForm } from '@/components/ui/filter-form';
import { Notice } from '@/components/ui/notice';
import { Page, Section } from '@/components/ui/page';
import { textOf, type Query } from '@/components/ui/query';
import { holdingsOf } from '@/lib/costs/holdings';
import { formatFor } from '@/lib/i18n/format';
import { parkCandidates } from '@/lib/owners/park-candidates';
import { suggestParks, type Candidate } from '@/lib/owners/park-suggestions';
import { parksOf } from '@/lib/owners/parks';
import { dueYear, yearRanges } from '@/lib/units/years';
import { canHaveParks, ownerOptions } from '../owner-choice';
import { capacityOf } from '../portfolio/capacity';
import { choicesOf } from './choices';
import { NamesForm } from './names-form';
import { Dissolve, ParkForm } from './park-form';
import { Suggestions } from './suggestions';

export const generateMetadata = titled((t) => t('my.title'));

export default async function ParksPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const actor = await requireActor('writeCosts');
  const [query, t, locale, all, allParks] = await Promise.all([
    searchParams,
    getTranslations(),
    getLocale(),
    holdingsOf(actor, dueYear()),
    parksOf(actor, { ownerId: { in: actor.ownerIds } }),
  ]);
  const asked = textOf(query, 'park');
  const edited = allParks.find(({ id }) => id === asked);
  if (asked && asked !== 'new' && !edited) notFound();
  const owners = ownerOptions(all);
  const holdingsBy = (id: string): typeof all => all.filter((holding) => holding.ownerId === id);
  const owner =
    owners.find(({ value }) => value === (edited?.ownerId ?? textOf(query, 'owner'))) ??
    owners.find(({ value }) => canHaveParks(holdingsBy(value))) ??
    owners[0];
  if (!owner) redirect('/my');

  const format = formatFor(locale);
  const ownerId = owner.value;
  const parks = allParks.filter((park) => park.ownerId === ownerId);
  const turbines = choicesOf(holdingsBy(ownerId), parks, format);
  const here = `/my/parks?owner=${ownerId}`;
  if (asked)
    return (
      <Page
        title={edited ? t('portfolio.parks.editOne', { name: edited.name }) : t('portfolio.parks.new')}
        lead={owner.label}
        back={{ href: here, label: t('portfolio.parks.title') }}
      >
        <ClientMessages only={['portfolio']}>
          <ParkForm
            key={asked}
            ownerId={ownerId}
            park={edited ?? { name: '', gsrns: [] }}
            turbines={turbines}
          />
          {edited && <Dissolve ownerId={ownerId} id={edited.id} name={edited.name} />}
        </ClientMessages>
      </Page>
    );

  const frame = {
    back: { href: owners.length > 1 ? `/my?owner=${ownerId}` : '/my', label: t('my.title') },
    actions: owners.length > 1 && (
      <FilterForm label={t('my.owner')}>
        <SelectField name="owner" label={t('my.owner')} options={owners} defaultValue={ownerId} />
      </FilterForm>
    ),
  };
  const names = (
    <ClientMessages only={['portfolio']}>
      <NamesForm key={ownerId} ownerId={ownerId} turbines={turbines} />
    </ClientMessages>
  );
  if (turbines.length === 1 && parks.length === 0)
    return (
      <Page {...frame} title={t('portfolio.names.single')} lead={t('portfolio.names.lead')}>
        {names}
      </Page>
    );

  function describe(members: Candidate[]): string {
    const distinct = (texts: (string | null)[]): string => [...new Set(texts)].filter(Boolean).join(', ');
    return [
      t('portfolio.turbines', { count: members.length }),
      capacityOf(members, format),
      distinct(members.map(({ make }) => make)),
      distinct(members.map(({ municipality }) => municipality)),
      yearRanges(members.flatMap(({ connectedOn }) => connectedOn?.getUTCFullYear() ?? [])),
    ]
      .filter(Boolean)
      .join(' · ');
  }
  const offers = suggestParks(
    await parkCandidates(actor, ownerId),
    parks.map(({ name }) => name),
    t('portfolio.by.park'),
  ).map(({ name, turbines: members }) => ({
    name,
    about: describe(members),
    gsrns: members.map(({ gsrn }) => gsrn),
  }));

  return (
    <Page {...frame} title={t('portfolio.parks.title')} lead={t('portfolio.parks.lead')}>
      {textOf(query, 'saved') && (
        <Notice tone="good" role="status">
          <p>
            {t('portfolio.parks.saved')}{' '}
            <Link href={frame.back.href}>{t('portfolio.parks.toPortfolio')}</Link>
          </p>
        </Notice>
      )}
      {offers.length > 0 && (
        <Section title={t('portfolio.parks.suggested')} lead={t('portfolio.parks.suggestedLead')}>
          <ClientMessages only={['portfolio']}>
            <Suggestions
              key={offers.map(({ gsrns }) => `${gsrns[0]} ${gsrns.length}`).join()}
              ownerId={ownerId}
              offers={offers}
            />
          </ClientMessages>
        </Section>
      )}
      <Section
        title={t('portfolio.parks.yours')}
        lead={t('portfolio.parks.lone', { count: turbines.filter(({ park }) => !park).length })}
        actions={
          <ButtonLink look="secondary" href={`${here}&park=new`} prefetch={false}>
            {t('portfolio.parks.new')}
          </ButtonLink>
        }
      >
        {parks.length > 0 && (
          <ul className="gap-x-12 md:columns-2">
            {parks.map(({ id, name, gsrns }) => (
              <li key={id} className="flex break-inside-avoid items-baseline gap-4 border-b border-line py-2">
                <Link
                  href={`/my/parks/${id}`}
                  prefetch={false}
                  className="min-w-0 font-semibold wrap-anywhere"
                >
                  {name}
                </Link>
                <span className="grow text-base whitespace-nowrap text-muted">
                  {t('portfolio.turbines', { count: gsrns.length })}
                </span>
                <Link
                  href={`/my/parks?park=${id}`}
                  prefetch={false}
                  aria-label={t('portfolio.parks.editOne', { name })}
                >
                  {t('portfolio.parks.edit')}
                </Link>
              </li>
            ))}
          </ul>
        )}
      </Section>
      <Section id="names" title={t('portfolio.names.title')} lead={t('portfolio.names.lead')}>
        {names}
      </Section>
    </Page>
  );
}
