import type { Metadata } from 'next';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ClientMessages } from '@/components/client-messages';
import { holdsSampleData } from '@/lib/register/sample-data';
import { SiteHeader } from './_layout/site-header';
import { currentActor } from './_server/actor';
import './globals.css';

export const dynamic = 'force-dynamic';

export const metadata: Metadata = {
  title: { default: 'Vindtal', template: '%s · Vindtal' },
  icons: '/logo.svg',
};

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const t = await getTranslations('common');
  // With the database down the frame still stands, and the page inside it says what is wrong.
  const [actor, sampleData] = await Promise.all([currentActor(), holdsSampleData()]).catch(
    () => [null, false] as const,
  );

  return (
    <html lang={await getLocale()}>
      <body className="flex min-h-dvh flex-col print:block">
        <ClientMessages>
          <a href="#content" className="sr-only bg-focus focus:not-sr-only focus:p-3">
            {t('skipToContent')}
          </a>
          {sampleData && (
            <aside id="sample-data" className="bg-warn-wash py-1.5 text-sm font-semibold text-warn">
              <p className="page-width">{t('sampleData')}</p>
            </aside>
          )}
          <SiteHeader actor={actor} />
          <main id="content" className="page-width grow pt-8 pb-16 print:p-0">
            {children}
          </main>
          <footer className="bg-wash py-6 text-sm text-muted print:bg-transparent">
            <div className="page-width space-y-1 print:p-0">
              <p>{t('credit')}</p>
              <p className="print:hidden">{t('secrecy')}</p>
            </div>
          </footer>
        </ClientMessages>
      </body>
    </html>
  );
}
