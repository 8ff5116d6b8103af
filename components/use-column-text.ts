import { useTranslations } from 'next-intl';
import type { Column } from '@/lib/register/provenance';
import type { TurbineColumns } from '@/lib/register/turbine-columns';
import { useFormat } from './use-format';

export const UNITS: Record<string, string> = {
  capacityKw: 'kW',
  rotorM: 'm',
  hubM: 'm',
  eastingM: 'm',
  northingM: 'm',
  meanWindMs: 'm/s',
  parkLossPercent: '%',
};

/** Writes one of a turbine's columns for people, with its unit. */
export function useColumnText(): (columns: TurbineColumns, column: Column) => string {
  const t = useTranslations('common');
  const format = useFormat();
  return (columns, column) => {
    const value = columns[column];
    if (value === null) return column === 'decommissionedOn' || column === 'parkId' ? '–' : t('unknown');
    if (column === 'site') return t(`site.${columns.site!}`);
    if (column === 'connectedOn' || column === 'decommissionedOn') return format.date(columns[column]);
    return UNITS[column] ? `${format.upTo(Number(value), 1)} ${UNITS[column]}` : String(value);
  };
}
