import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Empty } from '@/components/ui/page';
import { repairsByComponent } from '@/lib/statistics/repairs/components';
import { repairHistories } from '@/lib/statistics/repairs/histories';
import { operatingRisk } from '@/lib/statistics/repairs/risk';
import { survivalCurve } from '@/lib/statistics/repairs/survival';
import type { View } from '../_shared/analysis-page';
import { Components } from './components';
import { FirstRepair } from './first-repair';
import { RepairMap } from './repair-map';
import { Risk } from './risk';
import { Siting } from './siting';

export async function RepairSections({ view }: { view: View }): Promise<ReactNode> {
  const t = await getTranslations('repairs.unobserved');
  const [histories, components, risk] = await Promise.all([
    repairHistories(view.actor, view.basis),
    repairsByComponent(view.actor, view.basis),
    operatingRisk(view.actor, view.basis),
  ]);
  return (
    <>
      {histories.length > 0 ? (
        <>
          <FirstRepair curve={survivalCurve(histories)} pricesLabel={view.pricesLabel} />
          <Siting histories={histories} />
          <RepairMap histories={histories} />
        </>
      ) : (
        <Empty title={t('title')} lead={t('lead')} />
      )}
      <Components repairs={components} view={view} />
      {risk && <Risk risk={risk} view={view} />}
    </>
  );
}
