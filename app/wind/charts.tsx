import { range } from 'd3-array';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import { latestMonths, periodText, toPeriod, type Period } from '@/lib/register/period';
import { regionNameKey } from '@/lib/register/regions';
import type { IndexInUse } from '@/lib/wind/index-in-use';

const RECENT_MONTHS = 24;

interface Props extends IndexInUse {
  region: number;
}

interface ChartProps extends Props {
  by: 'byYear' | 'byMonth';
  /** One that the index lacks shows as a gap. */
  periods: Period[];
}

function IndexChart({ source, values, region, by, periods }: ChartProps): ReactNode {
  const t = useTranslations();
  const byPeriod = new Map(values.map((value) => [toPeriod(value.year, value.month), value]));
  const shown = periods.map((period) => byPeriod.get(period));
  const borrowed = shown.map((each) => Boolean(each?.borrowed));
  return (
    <Chart
      title={t(`wind.${by}`, { region: t(regionNameKey(region)) })}
      unit={t('wind.unit')}
      decimals={1}
      note={t(`wind.source.${source}`)}
      x={{
        label: t(by === 'byYear' ? 'common.year' : 'wind.month'),
        values: periods.map(periodText),
      }}
      series={[
        { label: t('wind.index'), values: shown.map((each) => each?.value ?? null), colour: 'sky' },
        { label: t('wind.normal'), values: shown.map(() => 100), kind: 'line', colour: 'ink', dashed: true },
      ]}
      faded={borrowed.includes(true) ? { label: t('wind.borrowed'), at: borrowed } : undefined}
      columns={
        source === 'own'
          ? [{ label: t('wind.turbines'), values: shown.map((each) => each?.turbines ?? null) }]
          : []
      }
    />
  );
}

/** A region's years, and its latest months up to the end of `untilYear`. */
export function IndexCharts({ untilYear = Infinity, ...index }: Props & { untilYear?: number }): ReactNode {
  const ofRegion = index.values.filter(({ region }) => region === index.region);
  const knownYears = ofRegion.filter(({ month }) => !month).map(({ year }) => year);
  const knownMonths = ofRegion.flatMap(({ year, month }) =>
    month && year <= untilYear ? toPeriod(year, month) : [],
  );
  const years = range(Math.min(...knownYears), Math.max(...knownYears) + 1).map((year) => toPeriod(year));
  const months = latestMonths(knownMonths, RECENT_MONTHS);
  return (
    <div className={`grid gap-x-12 gap-y-8 ${years.length > 0 && months.length > 0 ? 'lg:grid-cols-2' : ''}`}>
      {years.length > 0 && <IndexChart {...index} values={ofRegion} periods={years} by="byYear" />}
      {months.length > 0 && <IndexChart {...index} values={ofRegion} periods={months} by="byMonth" />}
    </div>
  );
}
