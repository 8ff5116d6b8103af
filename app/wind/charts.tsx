import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import { periodText, toPeriod } from '@/lib/register/period';
import type { IndexInUse } from '@/lib/wind/index-in-use';
import { regionNameKey } from '@/lib/wind/regions';

const RECENT_MONTHS = 24;

interface Props extends IndexInUse {
  region: number;
}

function IndexChart({ source, values, region, by }: Props & { by: 'byYear' | 'byMonth' }): ReactNode {
  const t = useTranslations();
  const borrowed = values.map((value) => Boolean(value.borrowed));
  return (
    <Chart
      title={t(`wind.${by}`, { region: t(regionNameKey(region)) })}
      unit={t('wind.unit')}
      decimals={1}
      note={t(`wind.source.${source}`)}
      x={{
        label: t(by === 'byYear' ? 'common.year' : 'wind.month'),
        values: values.map(({ year, month }) => periodText(toPeriod(year, month))),
      }}
      series={[
        { label: t('wind.index'), values: values.map(({ value }) => value), colour: 'sky' },
        { label: t('wind.normal'), values: values.map(() => 100), kind: 'line', colour: 'ink', dashed: true },
      ]}
      faded={borrowed.includes(true) ? { label: t('wind.borrowed'), at: borrowed } : undefined}
      columns={
        source === 'own'
          ? [{ label: t('wind.turbines'), values: values.map(({ turbines }) => turbines ?? null) }]
          : []
      }
    />
  );
}

/** A region's years, and its latest months up to the end of `untilYear`. */
export function IndexCharts({ untilYear = Infinity, ...index }: Props & { untilYear?: number }): ReactNode {
  const ofRegion = index.values.filter(({ region }) => region === index.region);
  const years = ofRegion.filter(({ month }) => !month);
  const months = ofRegion.filter(({ year, month }) => month && year <= untilYear).slice(-RECENT_MONTHS);
  return (
    <div className={`grid gap-x-12 gap-y-8 ${years.length > 0 && months.length > 0 ? 'lg:grid-cols-2' : ''}`}>
      {years.length > 0 && <IndexChart {...index} values={years} by="byYear" />}
      {months.length > 0 && <IndexChart {...index} values={months} by="byMonth" />}
    </div>
  );
}
