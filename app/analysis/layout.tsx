import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { currentActor } from '@/app/_server/actor';
import { Tabs } from '@/components/ui/tabs';
import { can } from '@/lib/access/permissions';

const SECTIONS = [
  'basis',
  'structure',
  'repairs',
  'investment',
  'compare',
  'report',
  'review',
  'releases',
] as const;

/** Each page asks for its own permission. */
export default async function AnalysisLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  if (!can(await currentActor(), 'analyse')) return children;
  const t = await getTranslations('analysis.tabs');
  const tabs = [
    { href: '/analysis', label: t('overview') },
    ...SECTIONS.map((section) => ({ href: `/analysis/${section}`, label: t(section) })),
  ];
  return (
    <>
      <Tabs label={t('label')} tabs={tabs} keepsQuery className="-mt-5 mb-8 border-b border-line text-base" />
      {children}
    </>
  );
}
