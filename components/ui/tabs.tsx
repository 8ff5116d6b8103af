'use client';

import Link from 'next/link';
import { usePathname, useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';

interface Tab {
  href: string;
  label: string;
  /** A page that belongs under this tab, though its address does not say so. */
  alsoAt?: string;
}

interface TabsProps {
  label: string;
  tabs: Tab[];
  /** Carry the filters in the address from tab to tab: all, or the named ones. */
  keepsQuery?: boolean | string[];
  className?: string;
}

/** Links between pages. The one whose address is the longest match is marked as current. */
export function Tabs({
  label,
  tabs,
  keepsQuery,
  className = 'border-line mb-8 border-b',
}: TabsProps): ReactNode {
  const pathname = `${usePathname()}/`;
  const kept = [...useSearchParams()].filter(([name]) =>
    Array.isArray(keepsQuery) ? keepsQuery.includes(name) : keepsQuery,
  );
  const query = new URLSearchParams(kept).toString();
  const [current] = tabs
    .filter(({ href, alsoAt }) => pathname.startsWith(`${href}/`) || pathname === `${alsoAt}/`)
    .sort((a, b) => b.href.length - a.href.length);

  return (
    <nav
      aria-label={label}
      className={`flex flex-wrap gap-x-3.5 max-sm:text-[0.9375rem] sm:gap-x-6 print:hidden ${className}`}
    >
      {tabs.map((tab) => (
        <Link
          key={tab.href}
          href={query ? `${tab.href}?${query}` : tab.href}
          prefetch={false}
          aria-current={tab === current ? 'page' : undefined}
          className="-mb-px flex items-center border-b-[3px] border-transparent pt-2.5 pb-2 font-semibold whitespace-nowrap text-ink no-underline hover:border-line aria-[current]:border-brand aria-[current]:text-brand"
        >
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}
