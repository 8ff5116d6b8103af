import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

const QUESTIONS = [
  { name: 'health', href: '/turbines' },
  { name: 'compare', href: '/benchmarks' },
  { name: 'repair', href: '/economics/repair' },
] as const;

/** What an owner comes to find out. */
export function Questions(): ReactNode {
  const t = useTranslations('home.questions');
  return (
    <div className="grid gap-x-10 gap-y-8 rounded bg-wash p-6 sm:p-10 md:grid-cols-3">
      {QUESTIONS.map(({ name, href }) => (
        <section key={name} className="flex flex-col items-start gap-2">
          <h2 className="text-xl text-brand-dark">{t(`${name}.title`)}</h2>
          <p className="grow text-muted">{t(`${name}.body`)}</p>
          <Link href={href} prefetch={false} className="font-semibold">
            {t(`${name}.link`)}
          </Link>
        </section>
      ))}
    </div>
  );
}
