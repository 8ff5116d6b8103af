import Image from 'next/image';
import Link from 'next/link';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Form, Submit } from '@/components/ui/form';
import { Tabs } from '@/components/ui/tabs';
import { can, type Actor } from '@/lib/access/permissions';
import { chooseLocale, logOut } from './actions';

const OTHER_LANGUAGE = { da: { locale: 'en', name: 'English' }, en: { locale: 'da', name: 'Dansk' } };

export function SiteHeader({ actor }: { actor: Actor | null }): ReactNode {
  const t = useTranslations('common.nav');
  const other = OTHER_LANGUAGE[useLocale()];
  const reports = actor?.role === 'owner' || (can(actor, 'writeCosts') && Boolean(actor?.ownerIds.length));
  const tabs = [
    reports && { href: '/my', label: t('my') },
    { href: '/turbines', label: t('turbines') },
    { href: '/benchmarks', label: t('benchmarks') },
    { href: '/economics', label: t('economics') },
    { href: '/wind', label: t('wind') },
    can(actor, 'analyse') && { href: '/analysis', label: t('analysis') },
    can(actor, 'administer') && { href: '/admin', label: t('admin') },
  ].filter((tab) => tab !== false);

  return (
    <header className="border-b border-line print:hidden">
      <div className="page-width flex flex-wrap items-stretch gap-x-4 lg:gap-x-10">
        <Link
          href="/"
          className="flex items-center gap-2.5 py-3 font-serif text-2xl font-semibold text-brand-dark"
        >
          <Image src="/logo.svg" alt="" width={32} height={32} unoptimized />
          Vindtal
        </Link>
        <Tabs label={t('label')} tabs={tabs} className="max-lg:order-last max-lg:w-full" />
        <div className="ml-auto flex items-center gap-4 text-base">
          {actor && (
            <Link
              href="/account"
              prefetch={false}
              title={actor.name}
              className="text-brand underline decoration-brand/40 underline-offset-2"
            >
              {t('account')}
            </Link>
          )}
          <Form action={chooseLocale} values={{ locale: other.locale }} className="">
            <Submit look="link" lang={other.locale}>
              {other.name}
            </Submit>
          </Form>
          {actor ? (
            <Form action={logOut} className="">
              <Submit look="link">{t('logOut')}</Submit>
            </Form>
          ) : (
            <Link href="/login" className="font-semibold text-brand underline underline-offset-2">
              {t('logIn')}
            </Link>
          )}
        </div>
      </div>
    </header>
  );
}
