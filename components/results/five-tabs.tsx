import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Query } from '@/components/ui/query';
import { Tabs } from '@/components/ui/tabs';
import type { Actor } from '@/lib/access/permissions';
import type { Subject } from '@/lib/comparison/subject';
import { tabHref, TABS, type Place } from './addresses';

/** What the content of a tab gets, for a turbine and a park alike. */
export interface TabProps {
  actor: Actor;
  subject: Subject;
  query: Query;
}

export function FiveTabs(place: Place): ReactNode {
  const t = useTranslations('results.tabs');
  const tabs = TABS.map((tab) => ({
    href: tabHref(place, tab),
    label: t(tab),
    alsoAt: tab === 'plan' ? `/my/${place.id}/investment` : undefined,
  }));
  return <Tabs label={t(place.kind)} tabs={tabs} className="-mt-5 mb-6 border-b border-line" />;
}
