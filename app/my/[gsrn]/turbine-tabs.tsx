import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Tabs } from '@/components/ui/tabs';
import { can, type Actor } from '@/lib/access/permissions';

export function TurbineTabs({ actor, gsrn }: { actor: Actor; gsrn: string }): ReactNode {
  const t = useTranslations();
  const tabs = [
    { href: `/my/${gsrn}`, label: t('grid.title') },
    { href: `/my/${gsrn}/comparison`, label: t('comparison.compare.tab') },
    can(actor, 'writeCosts') && { href: `/my/${gsrn}/investment`, label: t('my.investment') },
    { href: `/my/${gsrn}/budget`, label: t('comparison.budget.tab') },
    { href: `/my/${gsrn}/statement`, label: t('comparison.statement.tab') },
    { href: `/economics/repair?turbine=${gsrn}`, label: t('repair.title') },
  ].filter((tab) => tab !== false);
  return <Tabs label={t('comparison.tabs')} tabs={tabs} className="-mt-5 mb-6 border-b border-line" />;
}
