import { sum } from 'd3-array';
import { getTranslations } from 'next-intl/server';
import type { Colour } from '@/components/charts/palette';
import type { Reference } from '@/components/charts/spec';
import { outsideBenchmarks, type OutsideBenchmark } from '@/lib/comparison/outside-benchmarks';
import { priceIndex } from '@/lib/market/price-index';
import type { CostMeasure, Overview } from '@/lib/statistics/overview';
import type { View } from './analysis-page';

export interface OutsideLines {
  note: string;
  /** For a chart with these ages along its axis. */
  at(measure: CostMeasure, ages: unknown[]): Reference[];
}

const COLOURS: Record<OutsideBenchmark['source'], Colour> = {
  emd: 'ink',
  catalogue: 'grey',
  windGuardFirstDecade: 'ink',
  windGuardSecondDecade: 'ink',
};

/** Nominal amounts have no one price level. The reports' mean year comes nearest. */
function meanYear({ year, whole }: Overview): number {
  return Math.round(sum(year, (group) => (group.key.year ?? 0) * group.turbineYears) / whole.turbineYears);
}

/** The published levels from elsewhere, for onshore turbines unless offshore ones are selected. */
export async function outsideLines({ basis, money }: View, overview: Overview): Promise<OutsideLines> {
  const t = await getTranslations();
  const site = basis.selection.site ?? 'onshore';
  const year = basis.pricesOf ?? meanYear(overview);
  const benchmarks = outsideBenchmarks(await priceIndex(), year).filter((one) => one.site === site);
  return {
    note: t(`analysis.outside.${basis.pricesOf === undefined ? 'nominal' : 'fixed'}`, {
      site,
      year: String(year),
    }),
    at: (measure, ages) =>
      benchmarks.flatMap(({ source, ages: [from, to] = [-Infinity, Infinity], [measure]: level }) => {
        const applies = (age: unknown): boolean => typeof age === 'number' && age >= from && age <= to;
        const value = money.convert(measure, level);
        if (value === null || !ages.some(applies)) return [];
        const rows: Reference['rows'] = [ages.findIndex(applies), ages.findLastIndex(applies)];
        return { label: t(`benchmarks.outside.${source}`), value, colour: COLOURS[source], rows };
      }),
  };
}
