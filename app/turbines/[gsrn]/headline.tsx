import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { KeyFigures, type Fact } from '@/components/ui/facts';
import { useFormat } from '@/components/use-format';
import type { Turbine } from '@/lib/register/turbine';
import { dueYear } from '@/lib/units/years';

export function Headline({ turbine, normalKwh }: { turbine: Turbine; normalKwh?: number }): ReactNode {
  const t = useTranslations('record.figures');
  const field = useTranslations('turbines.field');
  const format = useFormat();
  const { capacityKw, rotorM, hubM, connectedOn, decommissionedOn, model } = turbine;
  const connected = connectedOn?.slice(0, 4);
  const age = connected && t('age', { years: dueYear() + 1 - Number(connected) });

  const figures: Fact[] = [
    { label: field('capacityKw'), value: format.upTo(capacityKw, 1), unit: 'kW', note: model },
    { label: t('rotorAndHub'), value: `${format.upTo(rotorM, 1)} / ${format.upTo(hubM, 1)}`, unit: 'm' },
    {
      label: field('connectedOn'),
      value: connected ?? '–',
      note: decommissionedOn ? t('ended', { year: decommissionedOn.slice(0, 4) }) : age,
    },
  ];
  if (normalKwh)
    figures.push({ label: t('normalYear'), value: format.number(normalKwh / 1000), unit: 'MWh' });
  return <KeyFigures figures={figures} />;
}
