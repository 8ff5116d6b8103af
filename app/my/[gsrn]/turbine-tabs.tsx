import type { ReactNode } from 'react';
import { FiveTabs } from '@/components/results/five-tabs';
import type { Actor } from '@/lib/access/permissions';

export function TurbineTabs({ gsrn }: { actor?: Actor; gsrn: string }): ReactNode {
  return <FiveTabs kind="turbine" id={gsrn} />;
}
