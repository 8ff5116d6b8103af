import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { Tabs } from '@/components/ui/tabs';

const SECTIONS = ['campaign', 'claims', 'imports', 'owners', 'users', 'mail', 'audit', 'settings'] as const;

export default async function AdminLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  await requireActor('administer');
  const t = await getTranslations('admin');
  const tabs = [
    { href: '/admin', label: t('tabs.overview') },
    ...SECTIONS.map((section) => ({ href: `/admin/${section}`, label: t(`tabs.${section}`) })),
  ];
  return (
    <>
      <Tabs label={t('title')} tabs={tabs} className="-mt-5 mb-8 border-b border-line text-base" />
      {children}
    </>
  );
}
