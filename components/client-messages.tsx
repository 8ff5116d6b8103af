import { NextIntlClientProvider, useLocale } from 'next-intl';
import type { ReactNode } from 'react';
import { messages, type Messages } from '@/lib/i18n/catalogue';

/** Sends the browser the texts that the client components below need, and no others. `common` always goes. */
export function ClientMessages({
  only = [],
  children,
}: {
  only?: (keyof Messages)[];
  children: ReactNode;
}): ReactNode {
  const all = messages[useLocale()];
  const chosen = Object.fromEntries(['common' as const, ...only].map((name) => [name, all[name]]));
  return <NextIntlClientProvider messages={chosen}>{children}</NextIntlClientProvider>;
}
