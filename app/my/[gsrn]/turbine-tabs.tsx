import type { ReactNode } from 'react';
import { FiveTabs } from '@/components/results/five-tabs';

export function TurbineTabs({ gsrn }: { gsrn: string }): ReactNode {
  return <FiveTabs kind="turbine" id={gsrn} />;
}
