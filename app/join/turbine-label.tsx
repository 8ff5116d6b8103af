import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { NamedTurbine } from '@/lib/collection/joining/turbines';

export function TurbineLabel({ turbine }: { turbine: NamedTurbine }): ReactNode {
  const t = useTranslations('joining.picker');
  const { gsrn, name, place, connectedYear, decommissionedYear } = turbine;
  const about = [
    gsrn,
    place,
    connectedYear && t('connected', { year: String(connectedYear) }),
    decommissionedYear && t('decommissioned', { year: String(decommissionedYear) }),
  ];
  return (
    <span className="block min-w-0">
      <span className="block font-semibold">{name}</span>
      <span className="block text-sm text-muted">{about.filter(Boolean).join(' · ')}</span>
    </span>
  );
}
