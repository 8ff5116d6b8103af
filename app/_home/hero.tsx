import Image from 'next/image';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button, ButtonLink } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import type { Fleet } from '@/lib/register/fleet';
import { dueYear } from '@/lib/units/years';

interface HeroProps {
  fleet: Fleet | null;
  openedGsrn: string | null;
  isOwner: boolean;
}

export function Hero({ fleet, openedGsrn, isOwner }: HeroProps): ReactNode {
  const t = useTranslations();
  const picture = (
    <Image
      src={`/fleet.svg?register=${fleet?.version ?? ''}`}
      alt=""
      width={505}
      height={380}
      unoptimized
      loading="eager"
      className="mx-auto w-full max-w-2xl"
    />
  );

  return (
    <header className="grid items-center gap-x-12 gap-y-8 lg:grid-cols-2">
      <div className="max-w-xl space-y-6">
        <h1 className="text-4xl leading-[1.08] text-balance text-brand-dark sm:text-[3.5rem]">
          {t('common.tagline')}
        </h1>
        <p className="text-lg text-muted sm:text-xl">{t('home.lead')}</p>
        {isOwner && (
          <ButtonLink href="/my/report" className="text-lg max-sm:w-full">
            {t('yearForm.title', { year: String(dueYear()) })}
          </ButtonLink>
        )}
        {fleet && (
          <form action="/turbines" role="search" className="flex items-end gap-2">
            <TextField
              name="q"
              type="search"
              label={t('home.find')}
              placeholder={t('turbines.search.placeholder')}
              className="grow"
            />
            <Button type="submit" look={isOwner ? 'secondary' : 'primary'}>
              {t('common.form.search')}
            </Button>
          </form>
        )}
        {fleet && !isOwner && (
          <ButtonLink look="secondary" href="/join" prefetch={false}>
            {t('joining.title')}
          </ButtonLink>
        )}
        {openedGsrn && (
          <p className="text-base">
            <Link href={`/turbines/${openedGsrn}`} prefetch={false}>
              {t('home.opened')}
            </Link>
          </p>
        )}
      </div>
      {fleet ? (
        <Link href="/turbines/map" prefetch={false} className="block text-center text-base">
          {picture}
          {t('home.toMap')}
        </Link>
      ) : (
        picture
      )}
    </header>
  );
}
