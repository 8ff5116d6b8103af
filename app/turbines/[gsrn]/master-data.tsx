import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FactList } from '@/components/ui/facts';
import { Section } from '@/components/ui/page';
import { useFormat } from '@/components/use-format';
import type { Turbine } from '@/lib/register/turbine';

export function MasterData({ turbine }: { turbine: Turbine }): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const measure = (value: number | null, unit: string): string | null =>
    value === null ? null : `${format.upTo(value, 1)} ${unit}`;
  const values = {
    gsrn: turbine.gsrn,
    make: turbine.make,
    model: turbine.model,
    capacityKw: measure(turbine.capacityKw, 'kW'),
    rotorM: measure(turbine.rotorM, 'm'),
    hubM: measure(turbine.hubM, 'm'),
    connectedOn: turbine.connectedOn && format.date(turbine.connectedOn),
    decommissionedOn: format.date(turbine.decommissionedOn),
    site: turbine.site && t(`common.site.${turbine.site}`),
    municipality: turbine.municipality,
    cadastralDistrict: turbine.cadastralDistrict,
    cadastralNumber: turbine.cadastralNumber,
    eastingM: measure(turbine.eastingM, 'm'),
    northingM: measure(turbine.northingM, 'm'),
    coordinateSource: turbine.coordinateSource,
    installationNumber: turbine.installationNumber,
  };
  const facts = (Object.keys(values) as (keyof typeof values)[]).map((field) => ({
    label: t(`turbines.field.${field}`),
    value: values[field] ?? t('common.unknown'),
  }));
  return (
    <Section id="register" title={t('turbines.masterData')}>
      <FactList facts={facts} />
    </Section>
  );
}
