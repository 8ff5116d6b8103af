import Link from 'next/link';
import type { ReactNode } from 'react';
import { useFormat } from '@/components/use-format';
import type { SubjectTurbine } from '@/lib/comparison/subject';
import { turbineName } from '@/lib/register/turbine-name';
import { tabHref } from './addresses';

interface TurbineLinkProps {
  turbine: SubjectTurbine;
  tab: 'overview' | 'logbook' | 'plan';
  year?: number;
  children?: ReactNode;
}

/** One of a park's turbines, with its number, since they often have the same name. */
export function TurbineLink({ turbine, tab, year, children }: TurbineLinkProps): ReactNode {
  const { gsrn } = turbine;
  const name = turbineName(turbine, useFormat());
  return (
    <>
      <Link href={tabHref({ kind: 'turbine', id: gsrn }, tab, year)} prefetch={false}>
        {name || gsrn}
      </Link>
      {children}
      {name && <span className="block text-sm font-normal text-muted">{gsrn}</span>}
    </>
  );
}
