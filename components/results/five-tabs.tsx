import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Tabs } from '@/components/ui/tabs';
import { tabHref, TABS, type Place } from './addresses';

export function FiveTabs(place: Place): ReactNode {
  const t = useTranslations('results.tabs');
  const tabs = TABS.map((tab) => ({
    href: tabHref(place, tab),
    label: t(tab),
    alsoAt: tab === 'plan' ? `/my/${place.id}/investment` : undefined,
  }));
  return <Tabs label={t(place.kind)} tabs={tabs} className="-mt-5 mb-6 border-b border-line" />;
}
