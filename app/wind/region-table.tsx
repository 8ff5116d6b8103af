import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { group } from 'd3-array';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import { NATIONAL, regionNameKey, REGIONS } from '@/lib/register/regions';
import type { IndexValue } from '@/lib/wind/index-value';

interface Props {
  label: string;
  periodHeader: string;
  /** Names a value's row. */
  periodOf: (value: IndexValue) => string;
  values: IndexValue[];
}

/** A row for each period and a column for each region. */
export function RegionTable({ label, periodHeader, periodOf, values }: Props): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const rows = group(values, periodOf);
  const cell = (period: string, region: number): ReactNode => {
    const found = rows.get(period)?.find((value) => value.region === region);
    const text = `${found?.borrowed ? '*' : ''}${format.number(found?.value)}`;
    return region === NATIONAL ? <strong>{text}</strong> : text;
  };
  return (
    <>
      <Table
        label={label}
        rows={[...rows.keys()]}
        columns={[
          { header: periodHeader, cell: (period) => <span className="whitespace-nowrap">{period}</span> },
          ...[NATIONAL, ...REGIONS].map((region) => ({
            header: (
              <span className="whitespace-normal">
                {region !== NATIONAL && <span className="block">{region}</span>} {t(regionNameKey(region))}
              </span>
            ),
            cell: (period: string) => cell(period, region),
            numeric: true,
          })),
        ]}
      />
      {values.some(({ borrowed }) => borrowed) && (
        <p className="text-sm text-muted">{t('wind.borrowedNote')}</p>
      )}
    </>
  );
}
